package org.pointflux.output.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes tables as LaTeX that needs no package. */
final class Latex {
    /** A column with longer cells is wrapped. */
    private static final int LONGEST = 36;

    private static final Map<Character, String> WORDS = Map.of(
            '\\',
            "\\textbackslash{}",
            '^',
            "\\textasciicircum{}",
            '~',
            "\\textasciitilde{}",
            '<',
            "\\textless{}",
            '>',
            "\\textgreater{}",
            '|',
            "\\textbar{}",
            '"',
            "\\texttt{\"}",
            '[',
            "{[}",
            '*',
            "{*}");

    private Latex() {}

    static String table(Table table) {
        boolean[] right = table.numeric();
        String columns = IntStream.range(0, right.length)
                .mapToObj(k -> table.rows().stream().anyMatch(row -> row.get(k).length() > LONGEST)
                        ? "p{0.3\\linewidth}"
                        : right[k] ? "r" : "l")
                .collect(Collectors.joining());
        return "\\begin{table}[htbp]\n\\centering\\small\n\\caption{" + escape(table.caption()) + "}\n\\begin{tabular}{"
                + columns + "}\n\\hline\n"
                + row(table.header()) + "\\hline\n"
                + table.rows().stream().map(Latex::row).collect(Collectors.joining())
                + "\\hline\n\\end{tabular}\n\\end{table}\n\n";
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.replaceAll("\\p{Cc}", " ").toCharArray()) {
            escaped.append(WORDS.getOrDefault(c, "#$%&_{}".indexOf(c) >= 0 ? "\\" + c : "" + c));
        }
        return escaped.toString();
    }
}
