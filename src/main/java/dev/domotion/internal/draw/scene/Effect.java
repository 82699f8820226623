package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** Content that is drawn as a whole and then changed. */
public sealed interface Effect extends BoxPaint {
  Group content();

  /** The same effect on other content. */
  Effect around(Group other);

  @Override
  default Rect bounds() {
    return content().bounds();
  }

  @Override
  default List<Node> children() {
    return content().children();
  }

  /** Fades its content. */
  record Opacity(double alpha, Group content) implements Effect {
    @Override
    public Effect around(Group other) {
      return new Opacity(alpha, other);
    }
  }

  /** Mixes its content with what lies behind. The normal mode only isolates what blends inside. */
  record Blend(BlendMode mode, Group content) implements Effect {
    @Override
    public Effect around(Group other) {
      return new Blend(mode, other);
    }
  }

  /** Shows its content only inside a path, which lies within {@code extent}. */
  record PathClip(Outline path, boolean evenOdd, Rect extent, Group content) implements Effect {
    @Override
    public Effect around(Group other) {
      return new PathClip(path, evenOdd, extent, other);
    }

    @Override
    public Rect bounds() {
      return extent.intersect(content.bounds());
    }
  }

  /** Shows as much of its content as a mask is opaque, or with {@code luminance} bright. */
  record Mask(Group mask, boolean luminance, Group content) implements Effect {
    @Override
    public Effect around(Group other) {
      return new Mask(mask, luminance, other);
    }

    @Override
    public Rect bounds() {
      return mask.bounds().intersect(content.bounds());
    }

    @Override
    public List<Node> children() {
      return List.of(mask, content);
    }
  }

  /** Shows an area of its content in a tile, and reflections of that to some distance around it. */
  record Mirrored(Rect area, Rect tile, double reach, Group content) implements Effect {
    @Override
    public Effect around(Group other) {
      return new Mirrored(area, tile, reach, other);
    }

    @Override
    public Rect bounds() {
      return area.outset(reach);
    }
  }

  /** Passes its content through filters, first to last. */
  record Filtered(List<Filter> filters, Group content) implements Effect {
    @Override
    public Effect around(Group other) {
      return new Filtered(filters, other);
    }

    /** How far the filters can carry paint. */
    public double reach() {
      return filters.stream().mapToDouble(Filter::reach).sum();
    }

    @Override
    public Rect bounds() {
      return content.bounds().isEmpty() ? Rect.EMPTY : content.bounds().outset(reach());
    }
  }
}
