/** Species groups, their approved values, and their programs taken together. */
package org.gradewatch.api.groups;
