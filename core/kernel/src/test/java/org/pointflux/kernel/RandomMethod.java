package org.pointflux.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;

/** The formula that {@link RandomSource} writes for a seed, after javac and the kernel compiler. */
record RandomMethod(long seed, Formula formula, Kernel kernel, FormulaLoop loop) {
    /** Compiles the sources of the first so many seeds into a folder. */
    static URLClassLoader compile(int count, Path folder) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "--class-path", System.getProperty("java.class.path")));
        for (long seed = 0; seed < count; seed++) {
            Path source = folder.resolve(RandomSource.className(seed) + ".java");
            arguments.add(Files.writeString(source, RandomSource.of(seed)).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Formula.class.getClassLoader());
    }

    static RandomMethod load(long seed, ClassLoader classes) throws ReflectiveOperationException {
        Formula formula = classes.loadClass(RandomSource.className(seed))
                .asSubclass(Formula.class)
                .getConstructor()
                .newInstance();
        Kernel kernel = FormulaLoop.compile(formula);
        assertThat(kernel.obstacle()).as(RandomSource.of(seed)).isEmpty();
        return new RandomMethod(seed, formula, kernel, kernel.drive(new FormulaLoop(formula)));
    }

    /** Holds the compiled code against the formula, on rows that differ from round to round. */
    void requirePlainBits(int round) {
        double[][] rows = FormulaLoop.samples(1000 * seed + round);
        double[][] expected = FormulaLoop.plainly(formula, rows);
        double[][] actual = loop.apply(rows);
        assertThat(loop.isCompiled()).isTrue();
        for (int row = 0; row < rows.length; row++) {
            // Arrays.equals tells the two zeros apart, and takes NaN for equal to NaN.
            if (!Arrays.equals(actual[row], expected[row])) {
                throw new AssertionError("In round " + round + ", " + Arrays.toString(rows[row]) + " gives "
                        + Arrays.toString(actual[row]) + " and not " + Arrays.toString(expected[row]) + ":\n"
                        + RandomSource.of(seed));
            }
        }
    }
}
