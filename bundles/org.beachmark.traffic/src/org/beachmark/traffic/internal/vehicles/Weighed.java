package org.beachmark.traffic.internal.vehicles;

import java.util.stream.IntStream;
import org.beachmark.core.extensions.Vehicle;

/**
 * One vehicle of a file, kept small since there may be millions.
 *
 * @param time when its first axle enters the line, in s; NaN if that is not known
 * @param speed in m/s; NaN if that is not known
 * @param axles each axle's load in kN and its distance behind the first in m, in turn
 */
record Weighed(double time, float speed, Lane lane, String name, float[] axles) {
    /**
     * A lane and its direction; each is empty if the file does not give it.
     *
     * @param label both, as the file writes them
     */
    record Lane(String direction, String number, String label) {}

    /** The same vehicle in another lane. */
    Weighed in(Lane other) {
        return new Weighed(time, speed, other, name, axles);
    }

    int size() {
        return axles.length / 2;
    }

    double load(int axle) {
        return axles[2 * axle];
    }

    double distance(int axle) {
        return axles[2 * axle + 1];
    }

    double weight() {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += load(i);
        }
        return sum;
    }

    /** With every load multiplied. */
    Vehicle vehicle(String label, double factor) {
        return new Vehicle(
                label,
                IntStream.range(0, size())
                        .mapToObj(i -> new Vehicle.Axle(factor * load(i), distance(i)))
                        .toList());
    }
}
