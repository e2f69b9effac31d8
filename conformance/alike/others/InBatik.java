import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import org.apache.batik.apps.rasterizer.Main;

/** Batik's rasterizer command, as a program for RendererProcess. */
class InBatik {
  public static void main(String[] words) throws Exception {
    PrintStream answers = System.out;
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    Class.forName(Main.class.getName());
    answers.println("@@");
    while (requests.readLine() != null) answers.println("@@ " + rasterize(words[0]));
    System.exit(0);
  }

  /** The command reports a refusal only in what it prints. */
  static String rasterize(String folder) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setOut(new PrintStream(log, true));
    System.setErr(System.out);
    // Debian's command passes this flag too. The file has no scripts.
    new Main(new String[] {"-scriptSecurityOff", "-d", folder, folder + "/drawing.svg"}).execute();
    if (log.toString().contains("... success")) return "";
    String messages = log.toString().replaceAll("\\n\\t.*", "").replaceAll("\\s+", " ");
    return messages.replaceFirst(".*?Exception: (null Enclosed Exception: )?", "error: ");
  }
}
