#!/bin/sh
# Builds runut if its sources have changed, then starts it with its saves in ./saves.

case $0 in
  /*) self=$0 ;;
  *) self=$PWD/$0 ;;
esac
[ -h "$self" ] && self=$(readlink -f "$self")
root=${self%/*}
built=$root/target/app/.built

need() {
  command -v "$1" >/dev/null && return
  echo "runut: $2" >&2
  exit 127
}

stale() {
  [ ! -e "$built" ] || [ -n "$(find "$root/pom.xml" "$root/src/main" "$root/src/dist" "$root/saves/examples" -newer "$built" 2>/dev/null)" ]
}

build() {
  javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
  need "$javac" "a JDK is missing; install JDK 17 or newer (on Debian or Ubuntu: apt install default-jdk-headless)"
  version=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] || need "" "this JDK is too old; install JDK 17 or newer, or point JAVA_HOME at it"
  need mvn "Maven is missing; install Maven 3.6.3 or newer (on Debian or Ubuntu: apt install maven)"
  mvn --version 2>/dev/null | grep -Eq 'Maven (2\.|3\.[0-5]\.|3\.6\.[0-2])' &&
    need "" "this Maven is too old; install Maven 3.6.3 or newer"

  echo "runut: building; the first time, this also downloads the libraries..." >&2
  mkdir -p "$root/target" || exit 127
  # A copy that is still running keeps its own files, as they are removed and not overwritten.
  rm -rf "$root/target/app" "$root"/target/classes-*.jsa
  if ! (cd "$root" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package) </dev/null >"$root/target/build.log" 2>&1; then
    tail -n 20 "$root/target/build.log" >&2
    echo "runut: the build failed; the whole log is in $root/target/build.log" >&2
    exit 127
  fi
  : >"$built"
}

if stale; then
  # Two copies started together must not build over each other.
  (
    command -v flock >/dev/null && flock 9
    if stale; then build; fi
  ) 9<"$root/pom.xml" || exit
fi

RUNUT_SAVES=${RUNUT_SAVES:-$root/saves} RUNUT_CACHE=$root/target exec "$root/target/app/runut/bin/runut" "$@"
