package org.gcaligner.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.quantify.KnownAmount;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/** Reads a user's tables of compounds and of known amounts. */
public final class CompoundTables {
    private static final Pattern COMPOUND = Pattern.compile("(?i)(compound|feature|analyte)([ _.]?name)?|name");
    private static final Pattern FACTOR =
            Pattern.compile("(?i)((rel(ative|\\.)?[ _.]?)?(response[ _.]?)?factor|r?rf) ?([(\\[].*)?");
    private static final Pattern AMOUNT = Pattern.compile("(?i)(amount|conc(entration)?|known)\\b.*|amount_.*");

    /** The inverse of a response factor, as correction factors are often given. */
    private static final String MULTIPLIER = "multiplier";

    private CompoundTables() {}

    /** Whether a column of this header bears on the amounts. */
    public static boolean givesAmounts(String header) {
        String name = header.toLowerCase(Locale.ROOT).replace(' ', '_');
        return FACTOR.matcher(header).matches()
                || name.equals(MULTIPLIER)
                || Quantifier.COMPOUND_COLUMNS.indexOf(name) > 0;
    }

    /** Whether a column of this header holds known amounts. */
    public static boolean isAmount(String header) {
        return AMOUNT.matcher(header).matches();
    }

    private static int find(List<String> names, Pattern pattern) {
        return IntStream.range(0, names.size())
                .filter(i -> pattern.matcher(names.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    /** A row per compound, or per class where the compound is empty or names one. */
    public static CompoundTable read(Grid grid, ReadOptions options) {
        Header header = Header.require(
                grid,
                "a column 'compound' or 'class'",
                names -> find(names, COMPOUND) >= 0 || Role.named(names, Compounds.CLASS) >= 0);
        int compound = find(header.names(), COMPOUND);
        int multiplier = Role.named(header.names(), MULTIPLIER);
        int factor = multiplier >= 0 ? multiplier : find(header.names(), FACTOR);
        Notation notation = Notation.detect(
                grid, header.row() + 1, grid.height(), column -> false, column -> column == factor, options);
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        for (int row : header.rows()) {
            Map<String, String> cells = new HashMap<>();
            for (int column = 0; column < header.names().size(); column++) {
                cells.put(
                        column == factor
                                ? "factor"
                                : header.names()
                                        .get(column)
                                        .toLowerCase(Locale.ROOT)
                                        .replace(' ', '_'),
                        Notation.isMissingLabel(grid.cell(row, column))
                                ? ""
                                : column == factor
                                        ? Text.number(Math.pow(
                                                positive(grid, row, column, notation), multiplier >= 0 ? -1 : 1))
                                        : grid.text(row, column));
                if (column != factor) {
                    cells.putIfAbsent(header.names().get(column).toLowerCase(Locale.ROOT), grid.text(row, column));
                }
            }
            String name = compound >= 0 && !grid.text(row, compound).isEmpty()
                    ? grid.text(row, compound)
                    : cells.getOrDefault(Compounds.CLASS, "");
            if (name.isEmpty() || rows.put(name, cells) != null) {
                throw grid.refuse(
                        row, "the compound '" + name + "' is unnamed or listed twice. Keep one row for each.");
            }
        }
        return new CompoundTable(grid.source(), rows);
    }

    private static double positive(Grid grid, int row, int column, Notation notation) {
        double value = notation.require(grid, row, column, "response factor");
        if (!(value > 0)) {
            throw grid.refuse(row, column, "the response factor is not above 0. Correct the cell, or leave it empty.");
        }
        return value;
    }

    /** With the columns sample, compound and amount, or with a row per sample and a column per compound. */
    public static List<KnownAmount> knownAmounts(Grid grid, ReadOptions options) {
        return knownAmounts(grid, options, new ArrayList<>());
    }

    /** An empty amount is NaN, which leaves that level out. Warnings are added to the list. */
    public static List<KnownAmount> knownAmounts(Grid grid, ReadOptions options, List<String> warnings) {
        Header header = Header.require(grid, "a column 'sample'", names -> Role.SAMPLE.find(names) >= 0);
        List<String> names = header.names();
        int sample = Role.SAMPLE.find(names);
        int amount = find(names, AMOUNT);
        int compound = IntStream.range(0, names.size())
                .filter(i -> i != sample && COMPOUND.matcher(names.get(i)).matches())
                .findFirst()
                .orElse(-1);
        if ((compound < 0) != (amount < 0)) {
            throw grid.refuse(
                    "give the columns sample, compound and amount, or a column of amounts for each compound.");
        }
        int[] columns = compound >= 0
                ? new int[] {amount}
                : IntStream.range(0, names.size())
                        .filter(i -> i != sample && !names.get(i).isEmpty())
                        .toArray();
        Notation notation = Notation.detect(
                grid,
                header.row() + 1,
                grid.height(),
                column -> false,
                column -> Arrays.binarySearch(columns, column) >= 0,
                options);
        List<String> unused = IntStream.range(0, names.size())
                .filter(i -> compound >= 0
                        && i != sample
                        && i != compound
                        && i != amount
                        && !names.get(i).isEmpty())
                .mapToObj(names::get)
                .toList();
        if (!unused.isEmpty()) {
            warnings.add(grid.source() + ": only the sample, the compound and the amount are used, and not "
                    + Text.some(unused) + ".");
        }
        Map<List<String>, KnownAmount> known = new LinkedHashMap<>();
        for (int row : header.rows()) {
            List<KnownAmount> ofRow = new ArrayList<>();
            for (int column : columns) {
                String name = compound >= 0 ? grid.text(row, compound) : names.get(column);
                ofRow.add(
                        new KnownAmount(grid.text(row, sample), name, notation.optional(grid, row, column, "amount")));
            }
            // A run without any amount is still a calibration run.
            if (ofRow.stream().anyMatch(own -> !Double.isNaN(own.amount()))) {
                ofRow.removeIf(own -> Double.isNaN(own.amount()));
            } else {
                ofRow.subList(Math.min(1, ofRow.size()), ofRow.size()).clear();
            }
            for (KnownAmount own : ofRow) {
                if (own.amount() < 0 || known.put(List.of(own.sample(), own.compound()), own) != null) {
                    throw grid.refuse(
                            row,
                            "the amount of '" + own.compound()
                                    + "' is negative, or the second for this run. Correct it.");
                }
            }
        }
        if (known.values().stream().allMatch(own -> Double.isNaN(own.amount()))) {
            throw grid.refuse("there is no known amount. Give a row for each calibration run and compound.");
        }
        return List.copyOf(known.values());
    }
}
