package org.knime.filehandling.core.data.location;

import org.knime.core.data.DataValue;
import org.knime.filehandling.core.connections.FSLocation;

public interface FSLocationValue extends DataValue {
    FSLocation getFSLocation();
}
