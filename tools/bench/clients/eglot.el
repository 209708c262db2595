;;; Drives `meelezer lsp' through Eglot, in the current folder.  -*- lexical-binding: t -*-

(package-initialize)
(require 'eglot)
(add-to-list 'eglot-server-programs `(text-mode . (,(getenv "MEELEZER") "lsp")))

(defun expect (get want)
  (let ((tries 200))
    (while (not (equal (funcall get) want))
      (when (zerop (setq tries (1- tries)))
        (error "Got %S, want %S" (funcall get) want))
      (flymake-start)
      (accept-process-output nil 0.1))))

(defun marked ()
  (mapcar (lambda (d) (buffer-substring-no-properties (flymake-diagnostic-beg d) (flymake-diagnostic-end d)))
          (flymake-diagnostics)))

(find-file "brief.txt")
(insert "Hoi 😀! Hij word morgen tien.\n\nHet boek ligt op tafel.\n")
(apply #'eglot (eglot--guess-contact))
(expect #'marked '("word"))

(goto-char (point-min))
(search-forward "boe")
(let ((eglot-confirm-server-initiated-edits nil))
  (eglot-rename "boeken"))
(expect (lambda () (thing-at-point 'line t)) "De boeken liggen op tafel.\n")
(eglot-shutdown (eglot-current-server))
