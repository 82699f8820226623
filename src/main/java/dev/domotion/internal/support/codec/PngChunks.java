package dev.domotion.internal.support.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.domotion.error.DomotionException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** The chunks of a PNG that decide its pixels (PNG specification, section 5). */
public final class PngChunks {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** A chunk's length, type and checksum. */
  private static final int FRAME = 12;

  private final PngHeader header;
  private final ByteBuffer data;
  private final ByteBuffer palette;
  private final ByteBuffer transparency;

  /** Chunks of which those that the file lacks are empty. */
  PngChunks(PngHeader header, ByteBuffer palette, ByteBuffer transparency, ByteBuffer data) {
    this.header = header;
    this.palette = palette;
    this.transparency = transparency;
    this.data = data;
  }

  /** Walks the whole file, so a truncated one is refused before any pixel is decoded. */
  static PngChunks read(byte[] file) {
    checkSignature(file);
    ByteBuffer in = ByteBuffer.wrap(file).position(SIGNATURE.length);
    Chunk first = next(in);
    if (!first.type().equals("IHDR")) {
      throw DamagedImage.corrupt("PNG", "it does not start with a header");
    }
    PngHeader header = PngHeader.parse(first.verified());
    ByteBuffer palette = ByteBuffer.allocate(0);
    ByteBuffer transparency = ByteBuffer.allocate(0);
    ByteBuffer data = ByteBuffer.allocate(in.remaining());
    for (Chunk chunk = next(in); !chunk.type().equals("IEND"); chunk = next(in)) {
      switch (chunk.type()) {
        case "IDAT" -> data.put(chunk.verified());
        case "PLTE" -> palette = chunk.verified();
        case "tRNS" -> transparency = chunk.verified();
        default -> {
          if (!Character.isLowerCase(chunk.type().charAt(0))) {
            throw DamagedImage.corrupt("PNG", "it depends on a chunk of an unknown type");
          }
        }
      }
    }
    return new PngChunks(header, palette, transparency, data.flip());
  }

  /** Every chunk of a sound file before its end, in order. */
  public static List<Chunk> list(byte[] file) {
    List<Chunk> chunks = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(file).position(SIGNATURE.length);
    for (Chunk chunk = next(in); !chunk.type().equals("IEND"); chunk = next(in)) {
      chunks.add(chunk);
    }
    return chunks;
  }

  PngHeader header() {
    return header;
  }

  /** Red, green and blue for each index. */
  ByteBuffer palette() {
    return palette;
  }

  /** An alpha for each index, or the one colour that is transparent. */
  ByteBuffer transparency() {
    return transparency;
  }

  /** The zlib stream of the filtered rows. */
  ByteBuffer data() {
    return data;
  }

  /** The file that holds these chunks. */
  byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream(data.remaining() + 2048);
    out.writeBytes(SIGNATURE);
    write(out, "IHDR", ByteBuffer.wrap(header.bytes()));
    if (palette.hasRemaining()) {
      write(out, "PLTE", palette);
    }
    if (transparency.hasRemaining()) {
      write(out, "tRNS", transparency);
    }
    write(out, "IDAT", data);
    write(out, "IEND", ByteBuffer.allocate(0));
    return out.toByteArray();
  }

  private static void write(ByteArrayOutputStream out, String type, ByteBuffer body) {
    ByteBuffer chunk = ByteBuffer.allocate(body.remaining() + FRAME);
    chunk.putInt(body.remaining()).put(type.getBytes(US_ASCII)).put(body.duplicate());
    out.writeBytes(chunk.putInt(checksum(type, body)).array());
  }

  private static void checkSignature(byte[] file) {
    int agreeing = Arrays.mismatch(file, SIGNATURE);
    if (agreeing < 0 || agreeing == file.length) {
      throw DamagedImage.truncated("PNG");
    }
    if (agreeing < SIGNATURE.length) {
      throw new DomotionException(
          "The PNG is damaged: its signature is wrong, as when line ends are converted. "
              + "Add \"*.png binary\" to .gitattributes, and restore the file.");
    }
  }

  private static Chunk next(ByteBuffer in) {
    int start = in.position();
    if (in.remaining() < FRAME
        || Integer.toUnsignedLong(in.getInt(start)) > in.remaining() - FRAME) {
      throw DamagedImage.truncated("PNG");
    }
    int length = in.getInt(start);
    in.position(start + FRAME + length);
    String type = US_ASCII.decode(in.slice(start + 4, 4)).toString();
    return new Chunk(type, in.slice(start + 8, length), in.getInt(start + 8 + length));
  }

  private static int checksum(String type, ByteBuffer body) {
    CRC32 crc = new CRC32();
    crc.update(type.getBytes(US_ASCII));
    crc.update(body.duplicate());
    return (int) crc.getValue();
  }

  /** A chunk, whose body shares the file's array. */
  public record Chunk(String type, ByteBuffer body, int crc) {
    /** Whether its checksum is right. */
    public boolean isSound() {
      return checksum(type, body) == crc;
    }

    ByteBuffer verified() {
      if (!isSound()) {
        throw DamagedImage.corrupt("PNG", "the checksum of its " + type + " chunk is wrong");
      }
      return body;
    }
  }
}
