import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class OwnLibrariesTest {
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  @Test
  void jacksonKeepsItsVersion() {
    assertThat(new ObjectMapper().version()).hasToString("2.13.5");
  }

  @Test
  void pdfBoxTwoEmbedsAFont() throws IOException {
    try (PDDocument invoice = new PDDocument()) {
      PDPage page = new PDPage();
      invoice.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(invoice, page)) {
        content.beginText();
        content.setFont(PDType0Font.load(invoice, getClass().getResourceAsStream(FONT), false), 12);
        content.showText("Invoice");
        content.endText();
      }

      assertThat(new PDFTextStripper().getText(invoice)).contains("Invoice");
    }
  }
}
