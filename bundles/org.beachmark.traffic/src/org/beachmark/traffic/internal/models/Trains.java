package org.beachmark.traffic.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Vehicle;

/** The twelve trains of EN 1991-2, annex D. */
public final class Trains {
    /** In km/h. */
    private static final double[] SPEEDS = {200, 160, 250, 250, 80, 100, 120, 100, 120, 120, 120, 100};

    /**
     * A locomotive, a coach or a wagon.
     *
     * @param lengths in m: from the buffer to the first axle, the spacings, and from the last axle to the buffer
     */
    private record Car(double[] loads, double[] lengths) {
        static Car of(double load, double... lengths) {
            double[] loads = new double[lengths.length - 1];
            Arrays.fill(loads, load);
            return new Car(loads, lengths);
        }

        /** Of a car whose axles are equal. */
        Car reversed() {
            return new Car(
                    loads,
                    IntStream.range(0, lengths.length)
                            .mapToDouble(i -> lengths[lengths.length - 1 - i])
                            .toArray());
        }
    }

    private static final List<Vehicle> ALL = all();

    private Trains() {}

    /** A train by its type, from 1 to 12, with its static loads. */
    public static Vehicle of(int type) {
        return ALL.get(type - 1);
    }

    /** A type's speed in km/h. */
    static double speed(int type) {
        return SPEEDS[type - 1];
    }

    /** 1 + (φ′ + φ″/2)/2 at a speed in km/h, for a determinant length in m and the lowest natural frequency. */
    static double dynamicFactor(double speed, double length) {
        double k = speed / 3.6 / (length <= 20 ? 160 : 47.16 * Math.pow(length, 0.408));
        double perfectTrack = k / (1 - k + Math.pow(k, 4));
        double irregularities = 0.56 * Math.exp(-length * length / 100);
        return 1 + (perfectTrack + irregularities / 2) / 2;
    }

    private static List<Vehicle> all() {
        Car p = Car.of(225, 1.4, 2.2, 2.2, 6.9, 2.2, 2.2, 1.4);
        Car q = Car.of(225, 2, 2.1, 2.1, 4.4, 2.1, 2.1, 2);
        Car head3 = Car.of(200, 4.7, 3, 8.46, 3, 2);
        Car head4 = Car.of(170, 3.5, 3, 11, 3, 1.65);
        Car next4 = Car.of(170, 1.65, 3, 15.7, 1.5);
        double[] metro = {1.75, 2.4, 7.9, 2.4, 1.75};
        return List.of(
                train(1, "A" + "B".repeat(12), p, Car.of(110, 1.8, 2.6, 11.5, 2.6, 1.8)),
                train(
                        2,
                        "A" + "B".repeat(10),
                        Car.of(225, 1.4, 3.3, 6.7, 3.3, 1.4),
                        Car.of(110, 2.5, 2.5, 16.5, 2.5, 2.5)),
                train(3, "A" + "B".repeat(13) + "C", head3, Car.of(150, 2.45, 2.5, 16.5, 2.5, 2.45), head3.reversed()),
                train(
                        4,
                        "AB" + "C".repeat(8) + "DE",
                        head4,
                        next4,
                        Car.of(170, 1.5, 15.7, 1.5),
                        next4.reversed(),
                        head4.reversed()),
                train(5, "A" + "B".repeat(15), q, Car.of(225, 2, 1.8, 1.8, 5.7, 1.8, 1.8, 2)),
                train(
                        6,
                        "DAABACCABBBAACCABCAACCB",
                        Car.of(70, 1.9, 6.5, 1.9),
                        Car.of(225, 1.8, 1.8, 12.8, 1.8, 1.8),
                        Car.of(225, 1.6, 1.8, 8, 1.8, 1.6),
                        q),
                train(7, "A" + "B".repeat(10), p, Car.of(225, 1.6, 1.8, 11, 1.8, 1.6)),
                train(8, "A" + "B".repeat(20), p, Car.of(225, 2.1, 5.5, 2.1)),
                train(9, "ABAABA", Car.of(130, 2.15, 2.5, 14, 2.5, 2.15), Car.of(110, 2.15, 2.5, 11.5, 2.5, 2.15)),
                train(10, "ABBAABBA", new Car(new double[] {150, 100, 100, 150}, metro), Car.of(100, metro)),
                train(11, "A" + "B".repeat(10), p, Car.of(250, 1.5, 2, 11, 2, 1.5)),
                train(12, "A" + "B".repeat(20), p, Car.of(250, 2.1, 5.5, 2.1)));
    }

    /** The order has a letter for each car, A for the first kind. */
    private static Vehicle train(int type, String order, Car... kinds) {
        List<Vehicle.Axle> axles = new ArrayList<>();
        double x = -kinds[order.charAt(0) - 'A'].lengths()[0];
        for (char letter : order.toCharArray()) {
            Car car = kinds[letter - 'A'];
            for (int i = 0; i < car.loads().length; i++) {
                x += car.lengths()[i];
                axles.add(new Vehicle.Axle(car.loads()[i], x));
            }
            x += car.lengths()[car.loads().length];
        }
        return new Vehicle(Messages.TRAIN.text(type), axles);
    }
}
