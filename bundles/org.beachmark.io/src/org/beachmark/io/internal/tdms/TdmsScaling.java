package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.io.internal.streams.Limits;

/**
 * The chain of DAQmx scales that turns a channel's raw values into its unit.
 *
 * @param properties of the channel, over those of its group and its file
 */
record TdmsScaling(Map<String, Object> properties) {
    private static final double RAW = 0xffffffffL;
    private static final Pattern SCALE_TYPE = Pattern.compile("NI_Scale\\[(\\d{1,2})]_Scale_Type");

    /** Throws for a kind of scale that is not known here, since raw values must not pass for scaled ones. */
    DoubleUnaryOperator function() throws IOException {
        if (text("NI_Scaling_Status").equals("scaled")) {
            return raw -> raw;
        }
        int found = properties.keySet().stream()
                .map(SCALE_TYPE::matcher)
                .filter(Matcher::matches)
                .mapToInt(key -> Integer.parseInt(key.group(1)) + 1)
                .max()
                .orElse(0);
        double scales = properties.get("NI_Number_Of_Scales") instanceof Double stated ? stated : found;
        return scales < 1 ? raw -> raw : scale((int) Math.min(100, scales) - 1);
    }

    String text(String key) {
        return properties.get(key) instanceof String text ? text : "";
    }

    private DoubleUnaryOperator scale(int index) throws IOException {
        String type = text("NI_Scale[" + index + "]_Scale_Type");
        // The first scale of DAQmx raw data is the reading of the buffer itself.
        if (type.isEmpty() && index == 0) {
            return raw -> raw;
        }
        String prefix = "NI_Scale[" + index + "]_" + type + "_";
        DoubleUnaryOperator own =
                switch (type) {
                    case "Linear" -> polynomial(number(prefix + "Y_Intercept"), number(prefix + "Slope"));
                    case "Polynomial" -> polynomial(coefficients(prefix));
                    case "AdvancedAPI" -> raw -> raw;
                    case "Strain" -> strain(prefix);
                    default -> throw new IOException(Messages.ITS_SCALE_IS_NOT_LINEAR.text(Limits.quoted(type)));
                };
        double source = properties.get(prefix + "Input_Source") instanceof Double stated ? stated : RAW;
        if (source == RAW || source == -1) {
            return own;
        }
        if (!(source >= 0 && source < index)) {
            throw new IOException(Messages.ITS_SCALES_REFER_TO_EACH_OTHER.text());
        }
        return own.compose(scale((int) source));
    }

    private double[] coefficients(String prefix) throws IOException {
        double size = properties.containsKey(prefix + "Coefficients_Size") ? number(prefix + "Coefficients_Size") : 4;
        double[] coefficients = new double[(int) Math.max(1, Math.min(size, properties.size()))];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = number(prefix + "Coefficients[" + i + "]");
        }
        return coefficients;
    }

    private static DoubleUnaryOperator polynomial(double... coefficients) {
        return x -> {
            double sum = 0;
            for (int i = coefficients.length - 1; i >= 0; i--) {
                sum = sum * x + coefficients[i];
            }
            return sum;
        };
    }

    /** ε = −Vr/(GF (a + b Vr)) with Vr = (V − V0)/Vex, from the Wheatstone bridge; lead wires weaken part bridges. */
    private DoubleUnaryOperator strain(String prefix) throws IOException {
        double nu = number(prefix + "Poisson_Ratio");
        double lead = 1 + number(prefix + "Lead_Wire_Resistance") / number(prefix + "Gage_Resistance");
        double[] bridge =
                switch ((int) number(prefix + "Configuration")) {
                    // Full bridges I to III, half bridges I and II, quarter bridges.
                    case 10_183 -> new double[] {1, 0};
                    case 10_184 -> new double[] {(1 + nu) / 2, 0};
                    case 10_185 -> new double[] {(1 + nu) / 2, (1 - nu) / 2};
                    case 10_188 -> new double[] {(1 + nu) / 4 / lead, (1 - nu) / 2 / lead};
                    case 10_189 -> new double[] {0.5 / lead, 0};
                    case 10_271, 10_272 -> new double[] {0.25 / lead, 0.5 / lead};
                    default -> throw new IOException(Messages.ITS_KIND_OF_BRIDGE_IS_UNKNOWN.text());
                };
        double gain = number(prefix + "Bridge_Shunt_Calibration_Gain_Adjustment") / number(prefix + "Gage_Factor");
        double unstrained = number(prefix + "Initial_Bridge_Voltage");
        double excitation = number(prefix + "Voltage_Excitation");
        return volts -> {
            double ratio = (volts - unstrained) / excitation;
            return -gain * ratio / (bridge[0] + bridge[1] * ratio);
        };
    }

    private double number(String key) throws IOException {
        if (properties.get(key) instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw new IOException(Messages.IT_LACKS.text(key));
    }
}
