import java.io.File;
import java.util.List;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;
import org.verapdf.pdfa.results.ValidationResult;

/** Prints "valid FILE" or "INVALID FILE" with its broken rules. Exits with 1 if any is invalid. */
public class ValidatePdfA {
    public static void main(String[] paths) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        int invalid = 0;
        for (String path : paths) {
            ValidationResult result = validate(new File(path));
            if (result.isCompliant()) {
                System.out.println("valid " + path);
            } else {
                invalid++;
                System.out.println("INVALID " + path + " " + brokenRules(result));
            }
        }
        System.exit(Math.min(invalid, 1));
    }

    static ValidationResult validate(File file) throws Exception {
        PDFAFlavour level = PDFAFlavour.PDFA_3_U;
        try (var document = Foundries.defaultInstance().createParser(file, level)) {
            return Foundries.defaultInstance().createValidator(level, false).validate(document);
        }
    }

    static List<String> brokenRules(ValidationResult result) {
        return result.getTestAssertions().stream()
            .filter(check -> check.getStatus() == TestAssertion.Status.FAILED)
            .map(check -> check.getRuleId().getClause() + ": " + check.getMessage())
            .distinct()
            .toList();
    }
}
