package org.scute.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A child's log. The child appends to it directly, so that it outlives the launcher. */
record LogFile(Path path, long largestBytes) {
    /** Copies a full log to NAME.1, and empties it in place. It is emptied even where the disk has no room for the copy. */
    void rotateIfFull() throws IOException {
        if (!Files.exists(path) || Files.size(path) <= largestBytes) {
            return;
        }
        try (FileChannel log = FileChannel.open(path, StandardOpenOption.WRITE)) {
            try {
                Files.copy(path, path.resolveSibling(path.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            } finally {
                log.truncate(0);
            }
        }
    }
}
