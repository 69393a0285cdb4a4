package org.cglab.scene;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says in plain words why a file operation failed. */
public final class FileTrouble {
    private FileTrouble() {}

    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission was denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "the file or its folder does not exist";
        }
        if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, where a folder is needed";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null || reason.isEmpty() ? "it ends too soon or is damaged" : reason.replaceFirst("\\.$", "");
    }
}
