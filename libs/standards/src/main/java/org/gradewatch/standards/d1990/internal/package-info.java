/**
 * What the steps of a derivation share. They run in this order: adjusting, cells, grouping, characteristic and design,
 * with checks beside them. Nothing at or below this package is public API.
 */
package org.gradewatch.standards.d1990.internal;
