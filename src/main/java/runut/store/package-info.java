/** Games on disk: JSON saves and text boards, read as people write them and written safely. */
@NullMarked
package runut.store;

import org.jspecify.annotations.NullMarked;
