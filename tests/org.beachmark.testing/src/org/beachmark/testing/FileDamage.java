package org.beachmark.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.Supplier;
import javax.management.JMException;
import javax.management.ObjectName;

/** Damage to a file, and the memory that reading it may take. */
public final class FileDamage {
    private static final long HEAP = 256L << 20;

    private FileDamage() {}

    /** A copy with one to three bytes changed. */
    public static byte[] mutated(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int i = random.nextInt(3); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextBoolean()
                            ? random.nextInt(256)
                            : "\"9,\n\t -<\0\u007f\u00ff".charAt(random.nextInt(11)));
        }
        return bytes;
    }

    /** All that the work allocates, garbage included, bounds the heap that it needs. */
    public static <T> T inLittleMemory(Supplier<T> work) {
        long before = allocated();
        T result = work.get();
        assertTrue(allocated() - before < HEAP);
        return result;
    }

    private static long allocated() {
        try {
            return (Long) ManagementFactory.getPlatformMBeanServer()
                    .getAttribute(new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), "CurrentThreadAllocatedBytes");
        } catch (JMException e) {
            throw new IllegalStateException(e);
        }
    }
}
