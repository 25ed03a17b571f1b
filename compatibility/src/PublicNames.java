import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** Prints, sorted, the declarations that other people's poms and module descriptors rely on. */
public final class PublicNames {
    private final SortedSet<String> lines = new TreeSet<>();
    private final XPath xpath = XPathFactory.newInstance().newXPath();

    private PublicNames() {}

    /** Takes the root of a source tree, and the folder of the jars that were built from it. */
    public static void main(String[] arguments) throws Exception {
        PublicNames names = new PublicNames();
        names.addArtifacts(Path.of(arguments[0]));
        ModuleFinder.of(Path.of(arguments[1])).findAll().forEach(names::addModule);
        names.lines.forEach(System.out::println);
    }

    private void addArtifacts(Path project) throws Exception {
        Document pom = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(project.resolve("pom.xml").toFile());
        String group = xpath.evaluate("(/project/parent/groupId | /project/groupId)[last()]", pom);
        String artifact = "artifact " + group + ":" + xpath.evaluate("/project/artifactId", pom);
        lines.add(artifact);
        // An artifact without code, such as builtins, is there for its dependencies.
        String brought = "/project[packaging = 'pom']/dependencies/dependency[not(scope = 'test')]/artifactId";
        texts(pom, brought).forEach(dependency -> lines.add(artifact + " brings " + dependency));
        for (String module : texts(pom, "/project/modules/module")) {
            addArtifacts(project.resolve(module));
        }
    }

    private List<String> texts(Document pom, String expression) throws Exception {
        List<String> texts = new ArrayList<>();
        for (Node node : xpath.evaluateExpression(expression, pom, XPathNodes.class)) {
            texts.add(node.getTextContent());
        }
        return texts;
    }

    private void addModule(ModuleReference jar) {
        ModuleDescriptor descriptor = jar.descriptor();
        if (!descriptor.name().startsWith("org.pointflux.")) {
            return;
        }
        String module = "module " + descriptor.name();
        String file = Path.of(jar.location().orElseThrow()).getFileName().toString();
        lines.add(module + " is in " + file.replaceFirst("-[0-9].*", ""));
        List<String> exported = descriptor.exports().stream()
                .filter(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
        exported.forEach(name -> lines.add(module + " exports " + name));
        for (ModuleDescriptor.Requires requires : descriptor.requires()) {
            if (!exported.isEmpty() && requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)) {
                lines.add(module + " requires transitive " + requires.name());
            }
        }
    }
}
