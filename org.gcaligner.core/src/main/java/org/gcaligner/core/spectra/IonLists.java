package org.gcaligner.core.spectra;

import java.util.Arrays;

/** Reads the numbers in a list of ions, several times as fast as the JDK would. */
public final class IonLists {
    private static final String SEPARATORS = " \t:;,()[]{}+|/";

    private IonLists() {}

    /** Empty if the text holds anything but numbers without a sign, and punctuation between them. */
    public static double[] numbers(String text) {
        double[] numbers = new double[(text.length() + 1) / 2];
        int count = 0;
        int at = 0;
        while (at < text.length()) {
            if (!isDigit(text, at)) {
                if (SEPARATORS.indexOf(text.charAt(at++)) < 0) {
                    return new double[0];
                }
                continue;
            }
            double value = 0;
            double divisor = 1;
            for (; isDigit(text, at); at++) {
                value = 10 * value + (text.charAt(at) - '0');
            }
            if (at < text.length() && text.charAt(at) == '.') {
                for (at++; isDigit(text, at); at++, divisor *= 10) {
                    value = 10 * value + (text.charAt(at) - '0');
                }
            }
            if (at + 1 < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
                boolean negative = text.charAt(at + 1) == '-';
                at += negative || text.charAt(at + 1) == '+' ? 2 : 1;
                if (!isDigit(text, at)) {
                    return new double[0];
                }
                double exponent = 0;
                for (; isDigit(text, at); at++) {
                    exponent = 10 * exponent + (text.charAt(at) - '0');
                }
                divisor *= Math.pow(10, negative ? exponent : -exponent);
            }
            numbers[count++] = value / divisor;
        }
        return Arrays.copyOf(numbers, count);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
