package org.gcaligner.core.consensus.internal.batches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.consensus.internal.study.Student;
import org.gcaligner.core.internal.Stats;

/** The landmarks of several samples, pooled on the time scale of the first. */
final class LandmarkMap {

    /** About twice a sample's. The search takes time by the square of it. */
    private static final int MOST_LANDMARKS = 130;

    private static final class Spot {
        private double time;
        private double size;
        private int count;

        private String name = "";
        /** By how many votes the name leads. */
        private int lead;

        void add(double newTime, double newSize, String newName) {
            count++;
            name = lead == 0 ? newName : name;
            lead += newName.isEmpty() ? 0 : newName.equals(name) ? 1 : -1;
            time += (newTime - time) / count;
            size = count == 1 || Double.isNaN(size) ? newSize : size + Stats.orElse(newSize - size, 0) / count;
        }
    }

    private final List<Spot> spots = new ArrayList<>();
    private final double spread;
    private int samples;

    LandmarkMap(double spread) {
        this.spread = spread;
    }

    /** Takes in a sample, whose times the scale brings to the map's. */
    void add(Landmarks sample, TimeScale scale) {
        double[] times = spots.stream().mapToDouble(spot -> spot.time).toArray();
        int taken = -1;
        for (int i = 0; i < sample.count(); i++) {
            double time = scale.applyAsDouble(sample.time()[i]);
            int best = -1;
            double highest = 0;
            int j = Math.max(taken + 1, Stats.lowerBound(times, time - 3 * spread));
            for (; j < times.length && times[j] < time + 3 * spread; j++) {
                double pull = spots.get(j).count * Student.density(times[j] - time, spread * spread);
                best = pull > highest ? j : best;
                highest = Math.max(highest, pull);
            }
            if (best < 0) {
                spots.add(new Spot());
            }
            spots.get(best < 0 ? spots.size() - 1 : best).add(time, sample.size()[i], sample.name()[i]);
            taken = Math.max(taken, best);
        }
        spots.sort(Comparator.comparingDouble(spot -> spot.time));
        samples++;
    }

    Landmarks landmarks() {
        return commonest(MOST_LANDMARKS);
    }

    Landmarks commonest(int most) {
        List<Spot> kept = spots.stream()
                .sorted(Comparator.comparingInt(spot -> -spot.count))
                .limit(most)
                .sorted(Comparator.comparingDouble(spot -> spot.time))
                .toList();
        return new Landmarks(
                kept.stream().mapToDouble(spot -> spot.time).toArray(),
                kept.stream().mapToDouble(spot -> spot.size).toArray(),
                kept.stream().mapToDouble(spot -> (double) spot.count / samples).toArray(),
                kept.stream().map(spot -> spot.name).toArray(String[]::new));
    }
}
