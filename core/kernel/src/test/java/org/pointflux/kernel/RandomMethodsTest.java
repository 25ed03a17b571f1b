package org.pointflux.kernel;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random methods must give, once compiled, the bits that they give when called. */
class RandomMethodsTest {
    /** -Dpointflux.methods=3000 searches further. */
    private static final int METHODS = Integer.getInteger("pointflux.methods", 100);

    @Test
    void scalarCodeAndVectorCodeOfEachWidthGiveThePlainBits(@TempDir Path folder)
            throws IOException, ReflectiveOperationException {
        try (URLClassLoader classes = RandomMethod.compile(METHODS, folder)) {
            for (int seed = 0; seed < METHODS; seed++) {
                RandomMethod method = RandomMethod.load(seed, classes);
                method.requirePlainBits(1);
                for (int lanes : new int[] {2, 4, 8}) {
                    method.kernel().useVectors(lanes);
                    method.requirePlainBits(lanes);
                }
            }
        }
    }
}
