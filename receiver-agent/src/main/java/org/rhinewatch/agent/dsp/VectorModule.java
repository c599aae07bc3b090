package org.rhinewatch.agent.dsp;

import java.util.Optional;

/** Finds the incubating Vector API. Only this class names {@code VectorKernels}, so all else runs without the module. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final String LOADER_PACKAGE = "jdk.internal.module";

    private VectorModule() {}

    static Optional<Kernels> kernels() {
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty() && !loadQuietly()) {
                return Optional.empty();
            }
            Kernels kernels = Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return Optional.of(kernels).filter(Kernels::isVectorised);
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return Optional.empty();
        }
    }

    /**
     * With {@code --add-modules} the JVM prints a warning that cannot be switched off. The launcher instead opens the
     * JDK's own way to load a module later.
     */
    private static boolean loadQuietly() throws ReflectiveOperationException {
        if (!Object.class.getModule().isExported(LOADER_PACKAGE, VectorModule.class.getModule())) {
            return false;
        }
        Class.forName(LOADER_PACKAGE + ".Modules")
                .getMethod("loadModule", String.class)
                .invoke(null, NAME);
        return true;
    }
}
