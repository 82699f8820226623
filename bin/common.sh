# shellcheck shell=bash
# What the scripts in this folder share. It sets ROOT to the checkout.

ROOT=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd -P)
FONT_PACKAGES=(fonts-dejavu-core fonts-liberation fonts-noto-core fonts-noto-mono fonts-noto-cjk fonts-noto-color-emoji)

# Under the POSIX locale a JVM cannot name a file with an accent.
if [[ $OSTYPE == linux* && $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]]; then
  export LC_ALL=C.UTF-8
fi

say() { printf '%s\n' "$*" >&2; }
die() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }

# Runs Maven on the checkout. A build is over before the optimising compiler would pay.
maven() {
  has mvn || die "Maven is not on the PATH. Install Maven 3.6.3 or later, and JDK 17 or later."
  (cd "$ROOT" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
    mvn --batch-mode --no-transfer-progress -Dstyle.color=never "$@" </dev/null)
}

# Whether the library has a browser without a download. It looks in the same places.
has_browser() {
  [[ -n ${DOMOTION_BROWSER:-}${DOMOTION_ENDPOINT:-} ]] && return
  [[ ${DOMOTION_OPTS:-} == *-Ddomotion.browser=* || ${DOMOTION_OPTS:-} == *-Ddomotion.endpoint=* ]] && return
  local name caches=${XDG_CACHE_HOME:-${HOME:-}/.cache}
  for name in chromium{-headless-shell,,-browser} chrome{-headless-shell,} google-chrome{-stable,} microsoft-edge; do
    has "$name" && return
  done
  for name in Chromium "Google Chrome" "Microsoft Edge"; do
    [[ -d /Applications/$name.app ]] && return
  done
  [[ $OSTYPE == darwin* ]] && caches=${HOME:-}/Library/Caches
  compgen -G "${PLAYWRIGHT_BROWSERS_PATH:-$caches/ms-playwright}/chromium*/INSTALLATION_COMPLETE" >/dev/null
}

has_fonts() {
  [[ $OSTYPE != linux* ]] || compgen -G '/usr/share/fonts/*/*' >/dev/null
}

# Installs those of some Debian packages that are missing. Fails where it cannot.
apt_install() {
  has apt-get || return
  local package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    if ! has sudo || ! { [[ -t 0 ]] || sudo -n true 2>/dev/null; }; then
      say "Cannot install ${missing[*]} without root. To do so: sudo apt-get install ${missing[*]}"
      return 1
    fi
    as_root=(sudo "${as_root[@]}")
  fi
  say "Installing with apt-get: ${missing[*]}"
  "${as_root[@]}" apt-get -qq update </dev/null >&2 || say "apt-get update failed; trying the lists at hand."
  "${as_root[@]}" apt-get -qq install -y --no-install-recommends "${missing[@]}" </dev/null >/dev/null
}

get_browser() {
  has_browser && return
  # Ubuntu has apt-get too, but no such package.
  if grep -qsx 'ID=debian' /etc/os-release && apt_install chromium-headless-shell; then
    return
  fi
  say "No Chromium found. Playwright's build of it, and no other browser, will be downloaded into Playwright's cache."
}

# For the tests of Selenium. The library prefers the headless shell, so with that installed too it
# never takes the full Chromium that comes with the driver.
get_chromedriver() {
  has chromedriver && { has chromium || has google-chrome; } && return
  if grep -qsx 'ID=debian' /etc/os-release && apt_install chromium-headless-shell chromium chromium-driver; then
    return
  fi
  say "The tests of Selenium need chromedriver, and chromium or google-chrome, on the PATH. They will be skipped, or fail when CI=true."
}

get_fonts() {
  [[ $OSTYPE != linux* ]] || apt_install "${FONT_PACKAGES[@]}" ||
    say "Going on with the fonts at hand. The project's baselines use DejaVu, Liberation and Noto (core, mono, CJK, colour emoji)."
}
