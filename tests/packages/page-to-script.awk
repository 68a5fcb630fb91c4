# Turns a page into the shell script that a reader would type: its sh blocks as they are, and each block
# that follows "Replace `FILE`:" as the new content of that file, which must exist.
/^```/ && !open {
    open = 1
    shell = $0 == "```sh"
    if (file != "") printf "test -f '%s'\ncat > '%s' <<'END_OF_BLOCK'\n", file, file
    next
}
/^```/ {
    if (file != "") print "END_OF_BLOCK"
    open = 0
    file = ""
    next
}
open { if (shell || file != "") print; next }
/Replace `[^`]+`:$/ { n = split($0, parts, "`"); file = parts[n - 1] }
