package org.beachmark.io.internal.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.channels.SignalGroup;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Limits;

/** Finds the arrays of numbers in the groups of an HDF5 file. No link is followed, so no other file is opened. */
final class Hdf5Tree {
    private static final int MAX_NODES = 100_000;
    private static final int LONGEST_TEXT = 1000;
    private static final String MATLAB_NUMBERS = "|double|single|logical|u?int\\d+";

    private final BinaryFile file;
    private final String name;
    private final Context context;
    private final ArrayChannels channels;
    private final Hdf5Chunks.Cache cache = new Hdf5Chunks.Cache();
    private final Set<Long> seen = new HashSet<>();
    private boolean cutShort;

    Hdf5Tree(BinaryFile file, String name, Context context) {
        this.file = file;
        this.name = name;
        this.context = context;
        channels = new ArrayChannels(name);
    }

    List<SignalGroup> groups() throws IOException {
        // It holds nothing but the channel, which its owner closes.
        HdfFile root = new HdfFile(file.channel());
        addGroup("", root, Map.of());
        if (cutShort) {
            context.warn(Messages.IS_CUT_SHORT_IN_DATA_SET.text(name));
        }
        return channels.groups(cutShort, context);
    }

    /** Of a group's attributes, those on the sampling pass to what it holds. */
    private void addGroup(String folder, Group group, Map<String, Object> inherited) throws IOException {
        Map<String, Object> passed = new TreeMap<>(attributes(group));
        passed.forEach((key, value) -> channels.aside(ArrayChannels.path(folder, key), value));
        passed.keySet().removeIf(key -> !ArrayChannels.isRate(key));
        Map<String, Object> rates = passed.isEmpty() ? inherited : passed;
        for (Node node : group.getChildren().values()) {
            context.checkCancelled();
            String label = Limits.oneLine(node.getName());
            if (node.isLink()) {
                channels.leaveOut(folder, label, Messages.IT_IS_LINK.text());
            } else if (!label.matches("#(refs|subsystem)#") && seen.add(node.getAddress())) {
                addNode(folder, label, node, rates);
            }
            if (seen.size() > MAX_NODES) {
                throw new IOException(Messages.IT_HAS_OVER_OBJECTS.text(MAX_NODES));
            }
        }
    }

    private void addNode(String folder, String label, Node node, Map<String, Object> rates) throws IOException {
        Map<String, Object> attributes = attributes(node);
        String matlab = attributes.getOrDefault("matlab_class", "").toString();
        // MATLAB stores texts, the sizes of an empty array and the handles of objects as integers.
        boolean netcdfDimension = attributes.getOrDefault("name", "").toString().contains("netCDF dimension");
        if (matlab.equals("char") || attributes.containsKey("matlab_empty") || netcdfDimension) {
            return;
        }
        if (attributes.containsKey("matlab_sparse") || !matlab.matches(MATLAB_NUMBERS + "|struct")) {
            channels.leaveOut(folder, label, Messages.IT_IS_OBJECT_OR_SPARSE.text());
        } else if (node instanceof Group group) {
            addGroup(ArrayChannels.path(folder, label), group, rates);
        } else if (node instanceof Dataset dataset) {
            if (attributes.keySet().stream().noneMatch(ArrayChannels::isRate)) {
                attributes.putAll(rates);
            }
            addDataset(folder, label, dataset, attributes);
        }
    }

    private void addDataset(String folder, String label, Dataset dataset, Map<String, Object> attributes)
            throws IOException {
        if (dataset.getSize() == 0 || dataset.getJavaType() == String.class && dataset.getSize() == 1) {
            return;
        }
        Optional<String> fault = Hdf5Values.fault(dataset);
        if (fault.isPresent()) {
            channels.leaveOut(folder, label, fault.get());
            return;
        }
        Hdf5Values values = new Hdf5Values(file, dataset, attributes.containsKey("matlab_class"), cache);
        cutShort |= values.isCutShort();
        if (!(dataset.getDataType() instanceof CompoundDataType record)) {
            addNumbers(folder, label, values, dataset.getDataType(), 0, attributes);
            return;
        }
        List<String> members =
                record.getMembers().stream().map(member -> member.getName()).toList();
        if (String.join(" ", members).matches("r i|real imag")) {
            channels.leaveOut(folder, label, Messages.IT_IS_NO_REAL_VECTOR_OR_MATRIX.text());
            return;
        }
        // One unit cannot be that of all the members.
        attributes.keySet().removeIf(key -> key.startsWith("unit"));
        for (CompoundDataType.CompoundDataMember member : record.getMembers()) {
            String own = Limits.oneLine(member.getName());
            addNumbers(
                    ArrayChannels.path(folder, label),
                    own,
                    values,
                    member.getDataType(),
                    member.getOffset(),
                    attributes);
        }
    }

    private void addNumbers(
            String folder, String label, Hdf5Values values, DataType type, int offset, Map<String, Object> attributes)
            throws IOException {
        Optional<NumberArray.Slices> slices = values.slices(type, offset);
        if (slices.isPresent()) {
            channels.add(new NumberArray(folder, label, values.rows(), values.columns(), slices.get(), attributes));
        } else {
            channels.leaveOut(folder, label, Messages.IT_HOLDS_NO_PLAIN_NUMBERS.text());
        }
    }

    /** Single numbers and texts; any other has an empty text. */
    private static Map<String, Object> attributes(Node node) {
        Map<String, Object> found = new TreeMap<>();
        for (Attribute attribute : node.getAttributes().values()) {
            Object value = "";
            Class<?> type = attribute.getSize() == 1 && !attribute.isEmpty() ? attribute.getJavaType() : Void.class;
            if (type == String.class || type.isPrimitive() || Number.class.isAssignableFrom(type)) {
                value = attribute.getData();
                while (value.getClass().isArray() && Array.getLength(value) > 0) {
                    value = Array.get(value, 0);
                }
            }
            String text = Limits.oneLine(value.toString()).strip();
            found.put(
                    attribute.getName().toLowerCase(Locale.ROOT),
                    value instanceof Number number
                            ? (Object) number.doubleValue()
                            : text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
        return found;
    }
}
