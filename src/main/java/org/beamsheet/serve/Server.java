package org.beamsheet.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.beamsheet.editor.ProjectFile;
import org.beamsheet.files.WriteException;
import org.beamsheet.input.InputException;
import org.beamsheet.report.view.LookException;

/** Serves one project file to a browser on this machine. */
public final class Server implements AutoCloseable {
  private final HttpServer http;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "serve");
            thread.setDaemon(true);
            return thread;
          });
  private final Guard guard;
  private final Api api;

  private Server(HttpServer http, ProjectFile file) {
    this.http = http;
    this.guard = new Guard(http.getAddress().getPort());
    this.api = new Api(file, guard.root() + Assets.FONTS);
  }

  /**
   * Starts to listen on 127.0.0.1.
   *
   * @param project the file to edit; one that does not exist is made by the first save
   * @param port 0 for any that is free
   * @throws java.net.BindException if the port is in use
   * @throws InputException if the file cannot be read
   */
  public static Server start(Path project, int port) throws IOException {
    ProjectFile file = ProjectFile.open(project);
    // Otherwise a small answer waits 40 ms for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    Server server = new Server(HttpServer.create(new InetSocketAddress(loopback, port), 0), file);
    server.http.createContext("/", server::handle);
    server.http.setExecutor(server.threads);
    server.http.start();
    return server;
  }

  /** The address of the page, with this run's token. */
  public URI uri() {
    return URI.create(
        "http://"
            + http.getAddress().getAddress().getHostAddress()
            + ":"
            + http.getAddress().getPort()
            + guard.root());
  }

  /**
   * An address that leads to the page once. It is for a browser's command line, which other users
   * of the machine can read.
   */
  public URI invitation() {
    return uri().resolve(guard.invitation());
  }

  /** Draws some sheets in the background, so that the first edit is as quick as the rest. */
  public void warmUp() {
    threads.execute(api::warmUp);
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = answer(exchange);
      Guard.HEADERS.forEach(exchange.getResponseHeaders()::set);
      reply.headers().forEach(exchange.getResponseHeaders()::set);
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(reply.status(), -1);
        return;
      }
      exchange.sendResponseHeaders(reply.status(), reply.body().remaining());
      exchange.getResponseBody().write(reply.body().array());
    }
  }

  private Reply answer(HttpExchange exchange) {
    try {
      if (guard.acceptsInvitation(exchange)) {
        return Reply.json(PlainJson.object())
            .withStatus(HttpURLConnection.HTTP_SEE_OTHER)
            .with("Location", guard.root());
      }
      String path = guard.admit(exchange);
      return switch (exchange.getRequestMethod()) {
        case "GET", "HEAD" -> path.startsWith("api/") ? api.get(path) : Assets.get(path);
        case "POST" -> api.post(path, new Request(PlainJson.parse(Guard.body(exchange))));
        default ->
            Reply.error(HttpURLConnection.HTTP_BAD_METHOD, "Only GET and POST are served.")
                .with("Allow", "GET, HEAD, POST");
      };
    } catch (Refusal e) {
      return Reply.error(e.status(), String.valueOf(e.getMessage()));
    } catch (InputException | WriteException | LookException e) {
      return Reply.error(Api.UNPROCESSABLE, String.valueOf(e.getMessage()));
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | AssertionError
        | LinkageError e) {
      if (System.getenv("BEAMSHEET_DEBUG") != null) {
        System.getLogger("serve").log(System.Logger.Level.ERROR, "A request failed", e);
      }
      return Reply.error(
          HttpURLConnection.HTTP_INTERNAL_ERROR,
          "Beamsheet met a fault of its own. Please report it, with the project file and this line: "
              + e);
    }
  }
}
