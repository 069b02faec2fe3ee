package org.beachmark.core.extensions;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.InputException;

/** A lorry or a train, as its axles from the front. */
public record Vehicle(String name, List<Axle> axles) {
    /**
     * One axle.
     *
     * @param load of all its wheels, in kN
     * @param distance behind the first axle, in m
     */
    public record Axle(double load, double distance) {
        /** Refuses a value that is negative or not finite. */
        public Axle {
            Bounds.atLeastZero(Messages.AXLE_LOAD, load);
            Bounds.atLeastZero(Messages.AXLE_DISTANCE, distance);
        }
    }

    /** Copies the list, and refuses one that is empty. */
    public Vehicle {
        axles = List.copyOf(axles);
        if (axles.isEmpty()) {
            throw new InputException(Messages.VEHICLE_HAS_NO_AXLES.text(name));
        }
    }

    /** From the loads in kN and the spacings between them in m. */
    public static Vehicle of(String name, double[] loads, double... spacings) {
        if (spacings.length != loads.length - 1) {
            throw new InputException(Messages.SPACINGS_DO_NOT_FIT.text(name, loads.length, spacings.length));
        }
        List<Axle> axles = new ArrayList<>(List.of(new Axle(loads[0], 0)));
        for (int i = 0; i < spacings.length; i++) {
            Bounds.atLeastZero(Messages.AXLE_SPACING, spacings[i]);
            axles.add(new Axle(loads[i + 1], axles.get(i).distance() + spacings[i]));
        }
        return new Vehicle(name, axles);
    }

    /** The sum of its axle loads, in kN. */
    public double weight() {
        return axles.stream().mapToDouble(Axle::load).sum();
    }

    /** From its first axle to its last, in m. */
    public double length() {
        return axles.stream().mapToDouble(Axle::distance).max().orElseThrow();
    }

    /** This vehicle with every load multiplied. */
    public Vehicle scaled(double factor) {
        return new Vehicle(
                name,
                axles.stream()
                        .map(axle -> new Axle(factor * axle.load(), axle.distance()))
                        .toList());
    }
}
