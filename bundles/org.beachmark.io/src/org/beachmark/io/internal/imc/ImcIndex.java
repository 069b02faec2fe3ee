package org.beachmark.io.internal.imc;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Stamps;

/**
 * What the keys of an imc file say. A key is like "|CG,1,5,1,1,1;": its name, its version, the bytes of its cells, and
 * those. Keys whose name starts with C must be understood, and those with N may be passed over.
 */
final class ImcIndex {
    private static final Pattern OPENING = Pattern.compile("\\|([CN]\\w), *(\\d{1,3}) *, *(\\d{1,15}) *,");
    private static final int OPENING_BYTES = 64;
    /** The cells that are needed all lie within so many bytes. */
    private static final int KEY_BYTES = 4096;

    final List<Field> fields = new ArrayList<>();
    final Map<Long, ImcComponent.Buffer> buffers = new HashMap<>();
    final Map<Long, Block> blocks = new HashMap<>();
    boolean cutShort;

    private final BinaryFile file;
    private Charset charset = Encodings.WESTERN;
    private ImcComponent.Axis axis = ImcComponent.Axis.NONE;
    private double trigger;
    private int components;

    /**
     * The key CG with its components.
     *
     * @param kind 1 for values at even steps, 2 for values with their times; others are curves or complex
     */
    record Field(long kind, long dimensions, List<ImcComponent> components) {}

    /** The binary data of a key CS, as far as the file has them. */
    record Block(long start, long bytes) {}

    ImcIndex(BinaryFile file, Context context) throws IOException {
        this.file = file;
        long written = file.writtenSize();
        for (long at = 0; at < written; ) {
            context.checkCancelled();
            String text = new String(file.upTo(at, OPENING_BYTES).array(), StandardCharsets.ISO_8859_1);
            Matcher opening = OPENING.matcher(text);
            if (text.charAt(0) <= ' ') {
                at++;
            } else if (opening.lookingAt()) {
                at = readKey(opening, at + opening.end(), written);
            } else if (opening.hitEnd() || cutShort || at + OPENING_BYTES > written && written < file.size()) {
                cutShort = true;
                return;
            } else {
                throw new IOException(Messages.NO_KEY_STARTS_AT_BYTE.text(at));
            }
        }
    }

    /** Returns where the key ends. */
    private long readKey(Matcher opening, long start, long written) throws IOException {
        String name = opening.group(1);
        int version = Integer.parseInt(opening.group(2));
        // That of the format states no size.
        long size = name.equals("CF") ? 1 : Long.parseLong(opening.group(3));
        boolean whole = start + size < written;
        ImcKey key = new ImcKey(name, file.upTo(start, (int) Math.min(size, KEY_BYTES)));
        if (whole && file.at(start + size, 1).get() != ';' && !(cutShort && name.equals("CS"))) {
            throw key.damaged();
        }
        // A file that was closed and has its last semicolon has lost its bytes elsewhere than at the end.
        if (!whole && !cutShort && name.equals("CS") && file.at(written - 1, 1).get() == ';') {
            throw key.damaged();
        }
        cutShort |= !whole;
        if (name.equals("CS") && written - start > 1) {
            readBlock(key, version, start, Math.min(start + size, written));
        } else if (whole) {
            take(name, version, key);
        }
        return start + size + 1;
    }

    private void take(String name, int version, ImcKey key) throws IOException {
        switch (name) {
            case "CK" -> {
                // Its second cell says whether the file was closed.
                key.count();
                cutShort |= key.count() == 0;
            }
            case "NL" -> charset = charset("windows-" + key.count());
            case "CG" -> {
                key.count();
                fields.add(new Field(key.count(), key.count(), new ArrayList<>()));
            }
            case "CD" -> {
                axis = ImcComponent.Axis.read(key, version, charset);
                current().ifPresent(component -> component.axis = axis);
            }
            case "NT" -> {
                trigger = trigger(key, version);
                current().ifPresent(component -> component.trigger = trigger);
            }
            case "CC" -> addComponent(key);
            case "CP" -> current().orElseThrow(key::damaged).readPacking(key);
            case "CR" -> current().orElseThrow(key::damaged).readScale(key, charset);
            case "CN" -> {
                // Its group, a reserved cell, and the bit of a digital channel.
                key.count();
                key.count();
                key.count();
                current().orElseThrow(key::damaged).name = key.text(charset);
            }
            case "Cb" -> readBuffer(key);
            default -> {
                // The format, groups, texts, single values, the Z axis and events say nothing of plain channels.
                if (!name.matches("N.|C[FBTIZVv]")) {
                    throw new IOException(Messages.IT_HAS_UNKNOWN_KEY.text(name));
                }
            }
        }
        if (Math.max(components, Math.max(fields.size(), buffers.size())) > Limits.COLUMNS) {
            throw new IOException(Messages.IT_HAS_OVER_CHANNELS.text(Limits.COLUMNS));
        }
    }

    private static Charset charset(String name) {
        String known = name.equals("windows-65001") ? "UTF-8" : name;
        return Charset.isSupported(known) ? Charset.forName(known) : Encodings.WESTERN;
    }

    private Optional<ImcComponent> current() {
        List<ImcComponent> last =
                fields.isEmpty() ? List.of() : fields.get(fields.size() - 1).components();
        return last.isEmpty() ? Optional.empty() : Optional.of(last.get(last.size() - 1));
    }

    private void addComponent(ImcKey key) throws IOException {
        if (fields.isEmpty()) {
            throw key.damaged();
        }
        components++;
        fields.get(fields.size() - 1).components().add(new ImcComponent(key.count() == 2, axis, trigger));
    }

    /** Day, month, year, hour, minute and second; from version 2 on also the zone, in minutes. 0 for no date. */
    private static double trigger(ImcKey key, int version) throws IOException {
        long day = key.count();
        long month = key.count();
        long year = key.count();
        double second =
                3600.0 * key.count() + 60.0 * key.count() + key.number() - (version > 1 ? 60 * key.number() : 0);
        if (month < 1 || month > 12 || year > 9999) {
            return 0;
        }
        return (LocalDate.of((int) year, (int) month, 1).toEpochDay() + day - 1.0) * Stamps.DAY + second;
    }

    private void readBuffer(ImcKey key) throws IOException {
        long count = key.count();
        // The size of the user's own bytes.
        key.count();
        if (count == 0) {
            return;
        }
        long reference = key.count();
        long block = key.count();
        long offset = key.count();
        // Its whole size, of which only a part may be filled.
        key.count();
        boolean plain = key.count() == 0 && count == 1 && !buffers.containsKey(reference);
        long filled = key.count();
        key.count();
        buffers.put(reference, new ImcComponent.Buffer(block, offset, filled, plain, key.number(), key.number()));
    }

    private void readBlock(ImcKey key, int version, long start, long end) throws IOException {
        long number = key.count();
        if (version > 1 && key.count() != 0) {
            throw new IOException(Messages.ITS_VALUES_ARE_COMPRESSED.text());
        }
        if (version > 1) {
            key.count();
        }
        if (blocks.size() == Limits.COLUMNS) {
            throw new IOException(Messages.IT_HAS_OVER_CHANNELS.text(Limits.COLUMNS));
        }
        blocks.put(number, new Block(start + key.position(), end - start - key.position()));
    }
}
