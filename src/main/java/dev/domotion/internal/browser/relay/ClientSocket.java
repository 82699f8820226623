package dev.domotion.internal.browser.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A WebSocket server (RFC 6455) on loopback, for the one client that knows its address. */
final class ClientSocket implements AutoCloseable {
  private static final String HANDSHAKE_SALT = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  private static final Pattern KEY = Pattern.compile("(?im)^Sec-WebSocket-Key: *(\\S+)");
  private static final int MAX_REQUEST = 8_192;
  private static final int HANDSHAKE_MILLIS = 2_000;
  private static final int FINAL = 0x80;
  private static final int TEXT = 1;
  private static final int CLOSE = 8;
  private static final int SHORT_LENGTH = 126;
  private static final int LONG_LENGTH = 127;

  private final ServerSocket server;
  private final String path = "/" + UUID.randomUUID();
  private volatile @Nullable Socket client;
  private @Nullable DataOutputStream out;

  ClientSocket() throws IOException {
    server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  }

  String address() {
    String host = server.getInetAddress().getHostAddress();
    return "ws://%s:%s%s"
        .formatted(host.contains(":") ? "[" + host + "]" : host, server.getLocalPort(), path);
  }

  /** Waits for the client, and hands over its messages until it leaves. */
  void serve(Consumer<String> receiver) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(accept().getInputStream()));
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    while (true) {
      int head = in.readUnsignedByte();
      int opcode = head & 0x0f;
      byte[] payload = payload(in);
      if (opcode == CLOSE) {
        write(CLOSE, new byte[0]);
        return;
      }
      if (opcode < CLOSE) {
        message.writeBytes(payload);
        if ((head & FINAL) != 0) {
          receiver.accept(message.toString(UTF_8));
          message.reset();
        }
      }
    }
  }

  /** Sends a message, unless the client has left. */
  void send(String message) {
    try {
      write(TEXT, message.getBytes(UTF_8));
    } catch (IOException left) {
      close();
    }
  }

  @Override
  public void close() {
    Socket connected = client;
    try (server) {
      if (connected != null) {
        connected.close();
      }
    } catch (IOException alreadyBroken) {
      // Nothing is left to release.
    }
  }

  /** Any process of this machine may knock, so all but the right one are turned away. */
  private Socket accept() throws IOException {
    while (true) {
      Socket socket = server.accept();
      String request = request(socket);
      Matcher key = KEY.matcher(request);
      if (request.startsWith("GET " + path + " ") && key.find()) {
        client = socket;
        server.close();
        greet(socket, key.group(1));
        return socket;
      }
      socket.close();
    }
  }

  private static String request(Socket socket) {
    StringBuilder request = new StringBuilder();
    try {
      socket.setSoTimeout(HANDSHAKE_MILLIS);
      DataInputStream in = new DataInputStream(socket.getInputStream());
      while (request.indexOf("\r\n\r\n", request.length() - 4) < 0
          && request.length() < MAX_REQUEST) {
        request.append((char) in.readUnsignedByte());
      }
      socket.setSoTimeout(0);
      return request.toString();
    } catch (IOException noRequest) {
      return "";
    }
  }

  private synchronized void greet(Socket socket, String key) throws IOException {
    byte[] digest;
    try {
      digest = MessageDigest.getInstance("SHA-1").digest((key + HANDSHAKE_SALT).getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-1", e);
    }
    socket.setTcpNoDelay(true);
    out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    out.writeBytes(
        "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
            + "Sec-WebSocket-Accept: "
            + Base64.getEncoder().encodeToString(digest)
            + "\r\n\r\n");
    out.flush();
  }

  /** The rest of a frame, which a client always masks. */
  private static byte[] payload(DataInputStream in) throws IOException {
    int length = in.readUnsignedByte() & 0x7f;
    if (length == SHORT_LENGTH) {
      length = in.readUnsignedShort();
    } else if (length == LONG_LENGTH) {
      length = Math.toIntExact(in.readLong());
    }
    byte[] mask = new byte[4];
    byte[] payload = new byte[length];
    in.readFully(mask);
    in.readFully(payload);
    for (int i = 0; i < length; i++) {
      payload[i] ^= mask[i & 3];
    }
    return payload;
  }

  private synchronized void write(int opcode, byte[] payload) throws IOException {
    if (out == null) {
      return;
    }
    out.write(FINAL | opcode);
    if (payload.length < SHORT_LENGTH) {
      out.write(payload.length);
    } else if (payload.length <= 0xffff) {
      out.write(SHORT_LENGTH);
      out.writeShort(payload.length);
    } else {
      out.write(LONG_LENGTH);
      out.writeLong(payload.length);
    }
    out.write(payload);
    out.flush();
  }
}
