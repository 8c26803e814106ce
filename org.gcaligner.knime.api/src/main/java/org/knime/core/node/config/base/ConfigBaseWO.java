package org.knime.core.node.config.base;

public interface ConfigBaseWO {}
