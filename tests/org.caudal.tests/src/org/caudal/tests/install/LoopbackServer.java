package org.caudal.tests.install;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

import javax.net.ServerSocketFactory;

/** A web server of a folder, on this computer alone, that counts its visits. */
public final class LoopbackServer implements AutoCloseable {
	private final Path folder;
	private final ServerSocket socket;
	private final Map<String, String> redirects = new ConcurrentHashMap<>();
	private final AtomicInteger visits = new AtomicInteger();

	/** The factory decides whether it speaks HTTPS, and with which certificate. */
	public LoopbackServer(Path folder, ServerSocketFactory sockets) throws IOException {
		this.folder = Files.createDirectories(folder);
		socket = sockets.createServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
		new Thread(this::serve, "Loopback server").start();
	}

	/** The address of a path such as {@code /site/}. */
	public String address(String path) {
		return "https://127.0.0.1:" + socket.getLocalPort() + path;
	}

	/** Where the files of such a path lie. */
	public Path folder(String path) {
		return folder.resolve(path.substring(1));
	}

	/** Sends the requests for all that is under a path to an address. */
	void redirect(String path, String address) {
		redirects.put(path, address);
	}

	/** How many connections it has had. */
	public int visits() {
		return visits.get();
	}

	private void serve() {
		while (!socket.isClosed()) {
			try (Socket client = socket.accept()) {
				visits.incrementAndGet();
				client.setTcpNoDelay(true);
				List<String> request = new BufferedReader(
						new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII)).lines()
						.takeWhile(line -> !line.isEmpty()).toList();
				if (!request.isEmpty()) {
					answer(request.get(0).split(" "), client.getOutputStream());
				}
			} catch (IOException | UncheckedIOException hungUp) {
				continue;
			}
		}
	}

	private void answer(String[] request, OutputStream out) throws IOException {
		String path = URI.create(request[1]).normalize().getPath();
		Optional<String> moved = redirects.keySet().stream().filter(path::startsWith).findFirst()
				.map(prefix -> redirects.get(prefix) + path.substring(prefix.length()));
		boolean found = Files.isRegularFile(folder(path));
		byte[] body = found ? Files.readAllBytes(folder(path)) : new byte[0];
		out.write("HTTP/1.1 %s\r\nContent-Length: %s\r\nConnection: close\r\n\r\n"
				.formatted(moved.map(to -> "302 Found\r\nLocation: " + to).orElse(found ? "200 OK" : "404 Not Found"),
						body.length)
				.getBytes(StandardCharsets.US_ASCII));
		if (request[0].equals("GET")) {
			out.write(body);
		}
	}

	@Override
	public void close() throws IOException {
		socket.close();
	}
}
