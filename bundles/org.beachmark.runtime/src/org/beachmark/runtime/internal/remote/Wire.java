package org.beachmark.runtime.internal.remote;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Values as bytes, for another process with the same jars. It is Java's serialization, but any record and optional may
 * travel too, so that no value need be marked for it.
 */
final class Wire {
    private record Fields(Class<?> type, @Nullable Object[] values) implements Serializable {}

    private record Maybe(@Nullable Object value) implements Serializable {}

    private Wire() {}

    static byte[] bytes(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new Writer(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked") // Each caller reads what its counterpart wrote.
    static <T> T value(byte[] bytes) {
        try (Reader in =
                new Reader(new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))))) {
            return (T) Objects.requireNonNull(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class Writer extends ObjectOutputStream {
        Writer(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected @Nullable Object replaceObject(@Nullable Object value) throws IOException {
            if (value instanceof Optional<?> optional) {
                return new Maybe(optional.isPresent() ? optional.get() : null);
            }
            if (!(value instanceof Record) || value instanceof Serializable) {
                return value;
            }
            RecordComponent[] components = value.getClass().getRecordComponents();
            @Nullable Object[] values = new Object[components.length];
            try {
                for (int i = 0; i < values.length; i++) {
                    Method accessor = components[i].getAccessor();
                    accessor.setAccessible(true);
                    values[i] = accessor.invoke(value);
                }
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
            return new Fields(value.getClass(), values);
        }
    }

    private static final class Reader extends ObjectInputStream {
        Reader(InputStream in) throws IOException {
            super(in);
            enableResolveObject(true);
        }

        /** From the product's own jars, whoever called. */
        @Override
        protected Class<?> resolveClass(@Nullable ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(Objects.requireNonNull(type).getName(), false, Wire.class.getClassLoader());
        }

        @Override
        protected @Nullable Object resolveObject(@Nullable Object value) throws IOException {
            if (value instanceof Maybe maybe) {
                return Optional.ofNullable(maybe.value());
            }
            if (!(value instanceof Fields fields)) {
                return value;
            }
            try {
                Constructor<?> constructor = fields.type()
                        .getDeclaredConstructor(Arrays.stream(fields.type().getRecordComponents())
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return constructor.newInstance(fields.values());
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
        }
    }
}
