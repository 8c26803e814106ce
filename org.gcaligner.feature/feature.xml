<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gcaligner.feature" label="GCAligner for KNIME" version="1.3.0" provider-name="GCAligner for KNIME contributors">
  <description>Reads gas chromatography exports or integrates raw runs, decides which peaks are the same compound, names them, and tests whether groups of samples differ. Also holds GCALIGNER, GCKOVATS, ChromA's warping of raw GC-MS runs, and Arey-Gros peak tracking for GCxGC.</description>
  <copyright>Copyright (c) 2026 The GCAligner for KNIME contributors</copyright>
  <license>MIT License

Copyright (c) 2026 The GCAligner for KNIME contributors

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

The bundle org.gcaligner.io embeds parts of Apache POI, Apache Commons, the Log4j API, fastexcel, opczip and
SparseBitSet (Apache License 2.0), juniversalchardet (Mozilla Public License 1.1) and FastCSV (MIT). Its META-INF folder holds their notices.
  </license>
  <plugin id="org.gcaligner.core" version="0.0.0"/>
  <plugin id="org.gcaligner.io" version="0.0.0"/>
  <plugin id="org.gcaligner.knime.nodes" version="0.0.0"/>
</feature>
