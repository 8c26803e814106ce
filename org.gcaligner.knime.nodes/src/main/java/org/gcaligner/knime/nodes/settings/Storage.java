package org.gcaligner.knime.nodes.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.util.filter.NameFilterConfiguration;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;
import org.knime.filehandling.core.connections.FSLocation;

/** Loads and saves settings alike in every KNIME, in the form that its declarative dialogs use. */
public final class Storage {
    static final FSLocation NOWHERE = new FSLocation("LOCAL", null, "");

    private Storage() {}

    static DataColumnSpecFilterConfiguration allColumns(String key) {
        DataColumnSpecFilterConfiguration filter = new DataColumnSpecFilterConfiguration(key);
        filter.loadDefaults(new String[0], new String[0], NameFilterConfiguration.EnforceOption.EnforceExclusion);
        return filter;
    }

    public static void load(Parameters parameters, NodeSettingsRO settings) throws InvalidSettingsException {
        List<Field<?>> fields = new ArrayList<>();
        List<Parameters.Group> groups = new ArrayList<>();
        parameters.forEach(fields::add, groups::add);
        for (Field<?> field : fields) {
            load(field, settings);
        }
        for (Parameters.Group group : groups) {
            if (settings.containsKey(group.key())) {
                load(group.parameters(), settings.getNodeSettings(group.key()));
            } else {
                group.parameters().fields().forEach(Field::setAsReleased);
            }
        }
    }

    public static void save(Parameters parameters, NodeSettingsWO settings) {
        parameters.forEach(
                field -> save(field, field.get(), settings),
                group -> save(group.parameters(), settings.addNodeSettings(group.key())));
    }

    /** Takes the settings of the field's own group. */
    public static void load(Field<?> field, NodeSettingsRO settings) throws InvalidSettingsException {
        field.set(read(field, settings));
    }

    /** Like {@link #load(Field, NodeSettingsRO)}, but leaves the field as it is. A choice comes as its constant or that constant's name. */
    public static Object read(Field<?> field, NodeSettingsRO settings) throws InvalidSettingsException {
        String key = field.key();
        if (!settings.containsKey(key)) {
            return field.whenAbsent();
        }
        return switch (field.kind()) {
            case FLAG -> settings.getBoolean(key);
            case WHOLE -> settings.getInt(key);
            case NUMBER -> settings.getDouble(key);
            case TEXT, LINES, PICK, PICKS ->
                Objects.<Object>requireNonNullElse(settings.getString(key), field.initial());
            case CHOICE -> constant(field, String.valueOf(settings.getString(key)));
            case FILE, FOLDER -> location(settings.getNodeSettings(key).getNodeSettings("path"));
            case COLUMNS -> {
                DataColumnSpecFilterConfiguration filter = allColumns(key);
                filter.loadConfigurationInModel(settings);
                yield filter;
            }
        };
    }

    private static String constant(Field<?> field, String name) throws InvalidSettingsException {
        if (!field.constants().contains(name)) {
            throw new InvalidSettingsException("'" + field.title() + "' cannot be '" + name + "'. Give one of "
                    + String.join(", ", field.constants()) + ".");
        }
        return name;
    }

    private static FSLocation location(NodeSettingsRO stored) {
        String path = stored.getString("path", null);
        String category = stored.getString("file_system_type", null);
        return path == null || category == null
                ? NOWHERE
                : new FSLocation(category, stored.getString("file_system_specifier", null), path);
    }

    public static void save(Field<?> field, Object value, NodeSettingsWO settings) {
        String key = field.key();
        switch (field.kind()) {
            case FLAG -> settings.addBoolean(key, (Boolean) value);
            case WHOLE -> settings.addInt(key, (Integer) value);
            case NUMBER -> settings.addDouble(key, (Double) value);
            case TEXT, LINES, PICK, PICKS -> settings.addString(key, value.toString());
            case CHOICE ->
                settings.addString(key, value instanceof Enum<?> constant ? constant.name() : value.toString());
            case FILE, FOLDER ->
                save((FSLocation) value, settings.addNodeSettings(key).addNodeSettings("path"));
            case COLUMNS -> ((DataColumnSpecFilterConfiguration) value).saveConfiguration(settings);
        }
    }

    private static void save(FSLocation location, NodeSettingsWO settings) {
        settings.addBoolean("location_present", true);
        settings.addString("file_system_type", location.getFileSystemCategory());
        settings.addString("path", location.getPath());
        location.getFileSystemSpecifier()
                .ifPresent(specifier -> settings.addString("file_system_specifier", specifier));
    }
}
