import java.io.FileInputStream;
import java.io.InputStream;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.VeraPDFFoundry;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;
import org.verapdf.pdfa.results.ValidationResult;

/** Validates files as PDF/A-3b. Prints "valid" or "invalid" for each, and below it the rules that it breaks. */
public class ValidatePdfA {
    public static void main(String[] files) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        VeraPDFFoundry foundry = Foundries.defaultInstance();
        for (String file : files) {
            try (InputStream input = new FileInputStream(file);
                    PDFAParser parser = foundry.createParser(input, PDFAFlavour.PDFA_3_B)) {
                ValidationResult result = foundry.createValidator(PDFAFlavour.PDFA_3_B, false).validate(parser);
                System.out.println((result.isCompliant() ? "valid " : "invalid ") + file);
                result.getTestAssertions().stream()
                        .filter(assertion -> assertion.getStatus() == TestAssertion.Status.FAILED)
                        .map(assertion -> "  " + assertion.getRuleId().getClause() + ": " + assertion.getMessage())
                        .distinct()
                        .forEach(System.out::println);
            }
        }
    }
}
