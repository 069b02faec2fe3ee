package org.beachmark.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Puts plug-ins into the running framework, and takes them out. The framework works on its own copy of each jar, so
 * another process may replace or remove the file meanwhile.
 */
final class Loader {
    private static final String SCHEME = "plug-in:";
    private static final long PATIENCE_SECONDS = 30;

    private final BundleContext context = Platform.getBundle("org.eclipse.osgi").getBundleContext();
    private final FrameworkWiring wiring = context.getBundle().adapt(FrameworkWiring.class);

    /** Every bundle of the product, and the loaded plug-ins. */
    List<Bundle> bundles() {
        return List.of(context.getBundles());
    }

    /** Makes these the only plug-ins, and says of each that cannot be loaded why. */
    Map<Path, String> load(List<PluginJar> jars) {
        Map<Path, String> faults = new HashMap<>();
        List<PluginJar> wanted = new ArrayList<>();
        for (PluginJar jar : jars) {
            clash(jar, jars).ifPresentOrElse(fault -> faults.put(jar.file(), fault), () -> wanted.add(jar));
        }
        unloadAllBut(wanted.stream().map(Loader::location).toList());
        Map<Path, Bundle> installed = new HashMap<>();
        for (PluginJar jar : wanted) {
            try (InputStream in = Files.newInputStream(jar.file())) {
                installed.put(jar.file(), context.installBundle(location(jar), in));
            } catch (IOException | BundleException e) {
                faults.put(jar.file(), String.valueOf(e.getMessage()));
            }
        }
        if (installed.values().stream().anyMatch(Loader::isUnresolved)) {
            wiring.resolveBundles(installed.values());
        }
        installed.forEach((file, bundle) -> {
            if (isUnresolved(bundle)) {
                faults.put(file, unmet(bundle));
            }
        });
        return faults;
    }

    /** One sentence for each extension of a loaded plug-in that no extension point takes. */
    List<String> strays(PluginJar jar) {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        return Arrays.stream(registry.getExtensions(
                        ContributorFactoryOSGi.createContributor(context.getBundle(location(jar)))))
                .map(IExtension::getExtensionPointUniqueIdentifier)
                .filter(point -> registry.getExtensionPoint(point) == null)
                .map(point -> Messages.IT_EXTENDS_WHICH_IS_NO_EXTENSION.text(point))
                .toList();
    }

    private Optional<String> clash(PluginJar jar, List<PluginJar> jars) {
        if (bundles().stream().anyMatch(bundle -> !isPlugin(bundle) && jar.id().equals(bundle.getSymbolicName()))) {
            return Optional.of(Messages.ITS_ID_IS_THAT_OF_PART.text());
        }
        // Picking one of them could change a study's numbers unseen.
        return jars.stream()
                .filter(other -> other != jar && other.id().equals(jar.id()))
                .findFirst()
                .map(other -> Messages.ITS_ID_IS_ALSO.text(other.file().getFileName()));
    }

    private void unloadAllBut(List<String> locations) {
        List<Bundle> stale = bundles().stream()
                .filter(bundle -> isPlugin(bundle) && !locations.contains(bundle.getLocation()))
                .toList();
        if (stale.isEmpty()) {
            return;
        }
        try {
            for (Bundle bundle : stale) {
                bundle.uninstall();
            }
            CountDownLatch refreshed = new CountDownLatch(1);
            wiring.refreshBundles(stale, event -> refreshed.countDown());
            if (!refreshed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IllegalStateException("The framework did not let go of " + stale);
            }
        } catch (BundleException e) {
            throw new IllegalStateException(e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** What an unresolved bundle asks for in vain. */
    private String unmet(Bundle bundle) {
        List<String> needs = bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(need -> !need.getDirectives().containsKey("resolution")
                        || "mandatory".equals(need.getDirectives().get("resolution")))
                .filter(need -> wiring.findProviders(need).stream()
                        .map(offer -> offer.getRevision().getBundle())
                        .allMatch(provider -> provider != bundle && isUnresolved(provider)))
                .map(Loader::words)
                .toList();
        return needs.isEmpty()
                ? Messages.VERSIONS_THAT_IT_NEEDS_CONFLICT.text()
                : Messages.IT_NEEDS_WHICH_THIS_INSTALLATION.text(String.join(Messages.AND.text(), needs));
    }

    /** Turns a filter such as (&(osgi.wiring.package=a.b)(version>=2.0.0)(!(version>=3.0.0))) into words. */
    private static String words(BundleRequirement need) {
        return need.getDirectives()
                .getOrDefault("filter", need.getNamespace())
                .replaceAll("\\(!\\((?:bundle-)?version>=([^)]*)\\)\\)", " below $1")
                .replaceAll("\\((?:bundle-)?version>=([^)]*)\\)", " from $1")
                .replaceAll("\\(version=([^)]*)\\)", " $1")
                .replaceAll("osgi\\.wiring\\.(\\w+)=", "the $1 ")
                .replace("osgi.ee=", "")
                .replaceAll("[()&]", "");
    }

    private static boolean isUnresolved(Bundle bundle) {
        return bundle.getState() == Bundle.INSTALLED;
    }

    private static boolean isPlugin(Bundle bundle) {
        return bundle.getLocation().startsWith(SCHEME);
    }

    private static String location(PluginJar jar) {
        return SCHEME + jar.id() + "/" + jar.checksum();
    }
}
