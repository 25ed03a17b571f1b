package org.pointflux.kernel;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/**
 * Writes the Java source of a random {@link Formula}, from a grammar. In its rules, $D is a double, $B a boolean, $S a
 * statement, $v a variable, $i an index from 0 to 2, and $c a constant.
 */
final class RandomSource {
    private static final Pattern SYMBOL = Pattern.compile("\\$(.)");

    private static final List<String> CONSTANTS = List.of(
            "0.0",
            "-0.0",
            "1.0",
            "(-1.0)",
            "2.0",
            "0.5",
            "0.3",
            "(-1.7)",
            "1e300",
            "Double.NaN",
            "Double.POSITIVE_INFINITY",
            "field");
    private static final List<String> LEAVES = List.of("$v", "$v", "$v", "$v", "local[$i]", "table[$i]", "$c");
    private static final List<String> DOUBLES = List.of(
            "($D + $D)",
            "($D + $D)",
            "($D - $D)",
            "($D - $D)",
            "($D * $D)",
            "($D * $D)",
            "($D / $D)",
            "(- $D)",
            "Math.abs($D)",
            "Math.sqrt(Math.abs($D))",
            "Math.sqrt($D)",
            "Math.min($D, $D)",
            "Math.max($D, $D)",
            "Math.signum($D)",
            "Math.fma($D, $D, $D)",
            "($B ? $D : $D)",
            "($B ? $D : $D)",
            "($B ? local : table)[$i]",
            "(count * $D)",
            "new Pair($D, $D).mean()");
    private static final List<String> CALLS = List.of(
            "Math.log(Math.abs($D))",
            "Math.exp($D)",
            "Math.pow($D, 2)",
            "Math.pow($D, 0.5)",
            "Math.pow(Math.abs($D), $D)",
            "Math.sin($D)",
            "Math.cbrt($D)",
            "Math.floor($D)",
            "Math.atan2($D, $D)",
            "StrictMath.tanh($D)");
    private static final List<String> HELPERS = List.of("helper($D, $D)", "lambda.applyAsDouble($D, $D)");
    private static final List<String> COMPARISONS = List.of(
            "$D < $D",
            "$D <= $D",
            "$D > $D",
            "$D >= $D",
            "$v == $D",
            "$v != $D",
            "Double.isNaN($D)",
            "Double.isFinite($D)",
            "flag");
    private static final List<String> CONDITIONS = List.of("!($B)", "($B && $B)", "($B || $B)", "(($B) ^ ($B))");
    private static final List<String> ASSIGNMENTS = List.of(
            "$v = $D;",
            "$v += $D;",
            "$v -= $D;",
            "$v *= $D;",
            "local[$i] = $D;",
            "local[$i] += $D;",
            "flag = $B;",
            "count = (count + 1) % 3;");
    private static final List<String> BLOCKS = List.of(
            "if ($B) { $S $S }",
            "if ($B) { $S } else { $S }",
            "if ($B) { $S } else if ($B) { $S } else { $S }",
            "for (int $k = 0; $k < 3; $k++) { local[$k] += $D; $S }",
            "for (int $k = 0; $k < 3; $k++) { if ($B) { break; } $S }",
            "for (int $k = 2; $k >= 0; $k--) { if ($B) { continue; } $v += local[$k]; }",
            "switch (count) { case 0: $S break; case 1: $S default: $S }",
            "{ double[] $k = local.clone(); $S local[$i] = $k[$i]; }",
            "if ($B) { $r }");

    private final SplittableRandom random;
    private final boolean callsMath;
    private boolean inHelper;
    private int names;

    private RandomSource(long seed) {
        random = new SplittableRandom(seed);
        callsMath = seed % 2 == 0;
    }

    static String className(long seed) {
        return "Random" + seed;
    }

    /** With an even seed, the method may call the functions of Math that have no vector form. */
    static String of(long seed) {
        RandomSource grammar = new RandomSource(seed);
        String body = grammar.expand("$S $S $S $S $S $S", 3);
        grammar.inHelper = true;
        return """
                public final class %s implements org.pointflux.kernel.Formula {
                    private record Pair(double x, double y) { double mean() { return 0.5 * (x + y); } }
                    private final double field = Double.parseDouble("0.7");
                    private final double[] table = {0.25, -2, 3};
                    private final java.util.function.DoubleBinaryOperator lambda = (x, y) -> x > y ? x - field : y / x;

                    public void compute(double[] in, double[] out) {
                        double a = in[0], b = in[1], c = in[2], d = in[3];
                        double[] local = {b, c, d};
                        boolean flag = a < b;
                        int count = 0;
                        %s
                        out[0] = a; out[1] = flag ? b : c; out[2] = local[count] + d;
                    }

                    private double helper(double a, double b) {
                        double c = a - b, d = field;
                        double[] local = new double[3];
                        boolean flag = false;
                        int count = 1;
                        %s
                        return a + local[count];
                    }
                }
                """.formatted(className(seed), body, grammar.expand("$S $S", 2));
    }

    private String expand(String rule, int depth) {
        String name = "k" + names++;
        return SYMBOL.matcher(rule).replaceAll(symbol -> switch (symbol.group(1)) {
            case "D" -> depth <= 0 || random.nextInt(4) == 0 ? pick(LEAVES, 0) : pick(doubles(), depth - 1);
            case "B" -> pick(depth > 1 && random.nextInt(3) == 0 ? CONDITIONS : COMPARISONS, Math.min(1, depth - 1));
            case "S" -> depth > 1 && random.nextBoolean() ? pick(BLOCKS, depth - 1) : pick(ASSIGNMENTS, 2);
            case "r" -> expand(inHelper ? "return $D;" : "out[0] = $D; out[1] = $D; out[2] = $c; return;", 1);
            case "v" -> pick(List.of("a", "b", "c", "d"), 0);
            case "i" -> pick(List.of("0", "1", "2", "count"), 0);
            case "c" -> pick(CONSTANTS, 0);
            default -> name;
        });
    }

    private List<String> doubles() {
        int draw = random.nextInt(10);
        return draw == 0 && callsMath ? CALLS : draw == 1 && !inHelper ? HELPERS : DOUBLES;
    }

    private String pick(List<String> rules, int depth) {
        return expand(rules.get(random.nextInt(rules.size())), depth);
    }
}
