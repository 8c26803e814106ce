package org.gcaligner.core.trace;

/** The mass spectra behind a total ion current, a scan per point. Each scan's ions are in order of nominal mass. */
public interface IonScans {
    int ionCount(int scan);

    int mass(int scan, int ion);

    double intensity(int scan, int ion);
}
