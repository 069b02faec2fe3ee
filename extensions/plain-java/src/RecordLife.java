import java.util.Locale;
import java.util.Map;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.fracture.growth.Geometries;
import org.beachmark.fracture.growth.GrowingCrack;
import org.beachmark.fracture.growth.GrowthLaws;
import org.beachmark.fracture.growth.Life;
import org.beachmark.runtime.Runner;

/** From a strain record, named by the first argument, to the life of a crack in a weld. */
public final class RecordLife {
    private RecordLife() {}

    public static void main(String[] arguments) {
        // The loading "history" reads and counts the file, as the command line does.
        Map<String, String> inputs = Map.of("file", arguments[0], "modulus", "210 GPa");
        StressCycles loading = Runner.onClassPath().part(Role.LOADING, "history", inputs, System.err::println);

        GrowingCrack crack = GrowingCrack.of(Geometries.penny(), 2, 16);
        Life life = crack.life(GrowthLaws.paris(4e-12, 3, 3), loading);

        life.warnings().forEach(System.err::println);
        System.out.printf(Locale.ROOT, "%.1f years%n", life.years().orElseThrow());
    }
}
