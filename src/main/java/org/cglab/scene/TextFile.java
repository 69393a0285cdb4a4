package org.cglab.scene;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.cglab.formula.BadInput;

/** The one place where a file's bytes become text: gzip, byte-order marks, UTF-16 and line ends are settled here. */
final class TextFile {
    private TextFile() {}

    static String read(Path file, int maxMegabytes) {
        if (!Files.isRegularFile(file)) {
            throw new BadInput(
                    Files.exists(file) ? "this is a folder or a device, not a file." : "there is no such file.");
        }
        int limit = maxMegabytes << 20;
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
            raw.mark(2);
            boolean zipped = raw.read() == 0x1f && raw.read() == 0x8b;
            raw.reset();
            byte[] bytes =
                    Files.size(file) > limit ? null : (zipped ? new GZIPInputStream(raw) : raw).readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new BadInput("the file is larger than the limit of " + maxMegabytes + " MB.");
            }
            return text(bytes);
        } catch (IOException failure) {
            throw new BadInput("the file cannot be read: " + FileTrouble.reason(failure) + ".");
        }
    }

    private static String text(byte[] bytes) {
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(
                    text.startsWith("PK")
                            ? "this is a workbook or an archive, not text. Save it as CSV."
                            : "this is not a text file.");
        }
        int from = 0;
        while (text.startsWith("\uFEFF", from)) {
            from++;
        }
        int to = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return text.substring(from, to)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 4) {
            int head = ByteBuffer.wrap(bytes).getInt();
            if (head == 0xFFFE0000 || head == 0xFEFF) {
                return new String(bytes, Charset.forName("UTF-32"));
            }
            if (head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if (head >>> 16 == 0xFEFF || (head & 0xFF00FF00) == 0) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            // What older Windows editors call ANSI. Digits and signs are the same in every such code page.
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
