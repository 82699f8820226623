package dev.domotion.internal.capture.settle;

/** The screenshots for which a drawing exists already, so that their page need not be read. */
public interface KnownPictures {
  KnownPictures NONE =
      new KnownPictures() {
        @Override
        public boolean any() {
          return false;
        }

        @Override
        public boolean contains(byte[] png) {
          return false;
        }
      };

  /** Whether there is one at all. If not, the page is read while its screenshot is taken. */
  boolean any();

  boolean contains(byte[] png);
}
