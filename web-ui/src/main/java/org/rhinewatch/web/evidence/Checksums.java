package org.rhinewatch.web.evidence;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** SHA-256, of bytes and of the files in a zip. */
final class Checksums {
    private static final long MAX_UNPACKED_BYTES = 2L << 30;
    private static final int MAX_FILES = 200;
    private static final int START_BYTES = 1 << 16;

    /**
     * @param name without the folder that packing it again may have added
     * @param start enough to tell a manifest's bundle by
     */
    record Packed(String name, String sha256, byte[] start) {}

    private Checksums() {}

    static String of(byte[] bytes) {
        return HexFormat.of().formatHex(digest().digest(bytes));
    }

    /** By the zip's directory, as other programs unpack it, which only a file on disk allows. */
    static List<Packed> ofFilesIn(byte[] zip) throws IOException {
        Path copy = Files.createTempFile("bundle", ".zip");
        try (ZipFile archive = new ZipFile(Files.write(copy, zip).toFile())) {
            if (archive.size() > MAX_FILES) {
                throw new ZipException("it holds more than " + MAX_FILES + " files");
            }
            List<Packed> files = new ArrayList<>();
            long unpacked = 0;
            for (ZipEntry entry : Collections.list(archive.entries())) {
                if (entry.isDirectory()) {
                    continue;
                }
                try (InputStream in = archive.getInputStream(entry)) {
                    MessageDigest digest = digest();
                    byte[] start = in.readNBytes(START_BYTES);
                    for (byte[] block = start; block.length > 0; block = in.readNBytes(START_BYTES)) {
                        digest.update(block);
                        unpacked += block.length;
                        if (unpacked > MAX_UNPACKED_BYTES) {
                            throw new ZipException("it unpacks to more than 2 GB");
                        }
                    }
                    String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                    files.add(new Packed(name, HexFormat.of().formatHex(digest.digest()), start));
                }
            }
            return files;
        } finally {
            Files.delete(copy);
        }
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
