package org.pointflux.casefile.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What an expression can do. Truth is 1 and falsehood 0. */
enum Operation {
    NEGATE("-", 1),
    NOT("!", 1),
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    LESS("<", 2),
    AT_MOST("<=", 2),
    GREATER(">", 2),
    AT_LEAST(">=", 2),
    EQUAL("==", 2),
    UNEQUAL("!=", 2),
    AND("&&", 2),
    OR("||", 2),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1),
    EXP("exp", 1),
    LOG("log", 1),
    LN("ln", 1),
    LOG10("log10", 1),
    SQRT("sqrt", 1),
    CBRT("cbrt", 1),
    ABS("abs", 1),
    SIGN("sign", 1),
    FLOOR("floor", 1),
    CEIL("ceil", 1),
    ROUND("round", 1),
    POW("pow", 2),
    ATAN2("atan2", 2),
    HYPOT("hypot", 2),
    MIN("min", 2),
    MAX("max", 2),
    MOD("mod", 2);

    final String symbol;
    final int arguments;

    Operation(String symbol, int arguments) {
        this.symbol = symbol;
        this.arguments = arguments;
    }

    static Optional<Operation> function(String name) {
        return Arrays.stream(values())
                .filter(operation -> operation.symbol.equals(name))
                .findFirst();
    }

    static List<String> functionNames() {
        return Stream.concat(
                        Stream.of("if"),
                        Arrays.stream(values())
                                .map(operation -> operation.symbol)
                                .filter(symbol -> Character.isLetter(symbol.charAt(0))))
                .toList();
    }

    /** Whether the function takes two arguments or more. */
    boolean folds() {
        return this == MIN || this == MAX || this == HYPOT;
    }

    double apply(double a, double b) {
        return switch (this) {
            case NEGATE -> -a;
            case NOT -> a == 0 ? 1 : 0;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case OR -> a != 0 || b != 0 ? 1 : 0;
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case EXP -> Math.exp(a);
            case LOG, LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SQRT -> Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case ROUND -> Math.copySign(Math.floor(Math.abs(a) + 0.5), a);
            case POW -> b == 2 ? a * a : Math.pow(a, b);
            case ATAN2 -> Math.atan2(a, b);
            case HYPOT -> Math.hypot(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MOD -> a - b * Math.floor(a / b);
        };
    }
}
