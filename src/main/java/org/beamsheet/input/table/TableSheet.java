package org.beamsheet.input.table;

import java.util.Set;

/**
 * What holds for every row of one sheet. A text file is one sheet.
 *
 * @param name empty in a text file
 * @param hiddenColumns counted from 0
 * @param freeCommas whether cells are parted by semicolons or tabs, so that 4,5 is surely one
 *     number
 */
public record TableSheet(
    String name,
    boolean hidden,
    Set<Integer> hiddenColumns,
    DecimalMark decimalMark,
    boolean freeCommas) {}
