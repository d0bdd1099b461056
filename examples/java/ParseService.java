import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import graft.InvalidDataException;
import graft.LimitExceededException;
import graft.Model;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.Executors;

/** Answers a POST of one sentence with its tree. The model is in the service's own jar. */
public final class ParseService {
  private static final int MOST_BYTES = 64 * 1024;

  private ParseService() {}

  /** Listens on the loopback address, at the port given or else at 8080. */
  public static void main(String[] arguments) throws IOException {
    // One model serves all threads for as long as the process lives.
    Model model = Model.loadResource(ParseService.class, "/model.graft");
    int port = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 8080;
    HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.setExecutor(Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors()));
    server.createContext("/parse", exchange -> answer(model, exchange));
    server.start();
    System.out.println("http://127.0.0.1:" + server.getAddress().getPort() + "/parse");
  }

  private static void answer(Model model, HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
    if (!exchange.getRequestMethod().equals("POST")) {
      reply(exchange, 405, "POST a sentence");
    } else if (body.length > MOST_BYTES) {
      reply(exchange, 413, "a sentence may have " + MOST_BYTES + " bytes");
    } else {
      try {
        reply(exchange, 200, model.parse(new String(body, UTF_8)).toString());
      } catch (InvalidDataException | LimitExceededException refusal) {
        reply(exchange, 422, refusal.getMessage());
      }
    }
  }

  private static void reply(HttpExchange exchange, int status, String line) throws IOException {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
    exchange.sendResponseHeaders(status, bytes.length);
    try (var body = exchange.getResponseBody()) {
      body.write(bytes);
    }
  }
}
