# Turns a page into the shell script that a reader would type: its sh blocks as they are, and each block
# that follows "Replace `FILE`:" as the new content of that file, which must exist, or "Create `FILE`:" likewise.
/^```/ && !open {
    open = 1
    shell = $0 == "```sh"
    if (file != "" && replaces) printf "test -f '%s'\n", file
    if (file != "") printf "cat > '%s' <<'END_OF_BLOCK'\n", file
    next
}
/^```/ {
    if (file != "") print "END_OF_BLOCK"
    open = 0
    file = ""
    next
}
open { if (shell || file != "") print; next }
/(Replace|Create) `[^`]+`:$/ { replaces = /Replace `[^`]+`:$/; n = split($0, parts, "`"); file = parts[n - 1] }
