package org.rhinewatch.testing;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Jazzer calls only methods of these two names, so they lead it to the parser that .ci/fuzz names. */
public final class FuzzEntry {
    private static @Nullable MethodHandle parser;

    private FuzzEntry() {}

    /** @param target a class and its static method */
    public static void fuzzerInitialize(String[] target) throws ReflectiveOperationException {
        parser = MethodHandles.publicLookup()
                .findStatic(Class.forName(target[0]), target[1], MethodType.methodType(void.class, byte[].class));
    }

    public static void fuzzerTestOneInput(byte[] input) throws Throwable {
        requireNonNull(parser).invokeExact(input);
    }
}
