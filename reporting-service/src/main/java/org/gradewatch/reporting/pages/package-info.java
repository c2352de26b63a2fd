/** What all pages share: rendering, forms, navigation, the unit switch and error pages. */
package org.gradewatch.reporting.pages;
