# What the scripts "add" and "check" share.

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# unpack JAR FOLDER [ENTRY...]
unpack() {
  mkdir -p "$2"
  (cd "$2" && jar xf "$1" "${@:3}")
}

# unpack_api TREE FOLDER: the classes of a built tree that are a promise to users.
unpack_api() {
  unpack "$1/processor/target/hopcheck-all.jar" "$2" \
    dev/hopcheck/{annotations,runtime,proof,check,internal/generated}/
  (cd "$1/examples/definitions/target/classes" && find . -name '*.class' | tar cf - -T -) | tar xf - -C "$2"
}

# compile HOPCHECK_JAR CLASS_PATH OUT ARGUMENT...: writes OUT/classes and OUT/reports.
compile() {
  mkdir -p "$3/classes" "$3/generated"
  javac -J-XX:+UseSerialGC -encoding UTF-8 -g -cp "$1${2:+:$2}" -processorpath "$1" \
    -d "$3/classes" -s "$3/generated" "-Ahopcheck.reports=$3/reports" "${@:4}"
}

# sources FOLDER...: lists the Java files, for javac's "@file".
sources() {
  find "$@" -name '*.java' | LC_ALL=C sort | sed 's/.*/"&"/' >"$work/sources"
  echo "@$work/sources"
}
