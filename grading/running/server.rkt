#lang racket/base
;; Loads a student's file, and answers as solution_server.hpp describes.
;; Its arguments: the file, the function, and how that takes a program.
(require syntax/modread)

(define-values (file function argument) (vector->values (current-command-line-arguments)))
(define path (simplify-path (path->complete-path file)))
(define entry (string->symbol function))
(define most-memory (* 256 1024 1024))
(define longest-reply 1000)
(define namespace (make-base-empty-namespace))

(define (mentions? datum name)
  (or (eq? datum name)
      (and (pair? datum) (or (mentions? (car datum) name) (mentions? (cdr datum) name)))))

;; The file's own tests could fail, or never end.
(define (own-test? form)
  (define datum (syntax->datum form))
  (define head (if (and (pair? datum) (symbol? (car datum))) (symbol->string (car datum)) ""))
  (or (regexp-match? #rx"^(test$|test/|test-(case|begin|suite|equal)|check-|run-tests$|module[+*]$|provide$)" head)
      (and (pair? datum)
           (mentions? datum entry)
           (not (regexp-match? #rx"^(define|struct$|require$|begin$|module$|set!$)" head))
           (not (mentions? datum ':)))))

(define (without-tests module)
  (define (keep forms) (filter (lambda (form) (not (own-test? form))) forms))
  (define parts (syntax->list module))
  (define body (cdddr parts))
  (define inner (and (= (length body) 1) (syntax->list (car body))))
  (define wrapped? (and (pair? inner) (eq? (syntax-e (car inner)) '#%module-begin)))
  (datum->syntax module
                 (list* (car parts) (cadr parts) (caddr parts)
                        (if wrapped? (list (datum->syntax (car body) (keep inner) (car body))) (keep body)))
                 module))

(define (load-file)
  (define-values (folder name must-be-folder?) (split-path path))
  (define module
    (call-with-input-file path
      (lambda (in)
        (port-count-lines! in)
        (regexp-try-match #rx"^\uFEFF" in)
        (with-module-reading-parameterization (lambda () (read-syntax path in))))))
  (parameterize ([current-module-declare-name (make-resolved-module-path path)]
                 [current-load-relative-directory folder])
    (eval (without-tests (check-module-form module 'ignored path))))
  (dynamic-require path #f)
  (set! namespace (module->namespace path))
  (unless (memq entry (namespace-mapped-symbols namespace))
    (error (format "it does not define ~a" entry)))
  "ready")

(define (read-all text)
  (for/list ([form (in-port read (open-input-string (regexp-replace #rx"^#lang[^\n]*" text "")))]) form))

(define (forms-for text)
  (case argument
    [("string") `((,entry ,text))]
    [("code") (read-all text)]
    [else (list (cons entry (for/list ([form (read-all text)]) (list 'quasiquote form))))]))

(define (run-program text)
  (format "value ~v" (for/last ([form (forms-for text)]) (eval form))))

(define (describe raised)
  (cond [(exn:fail:contract:variable? raised)
         (format "error ~a: undefined" (exn:fail:contract:variable-id raised))]
        [(exn? raised) (format "error ~a" (exn-message raised))]
        [else (format "error ~v" raised)]))

;; It sees no input, and what it prints is dropped.
(define (within-limits seconds work)
  (define custodian (make-custodian))
  (define nowhere (make-output-port 'nowhere always-evt (lambda (bytes start end . _) (- end start)) void))
  (define reply "memory")
  (custodian-limit-memory custodian most-memory)
  (define worker
    (parameterize ([current-custodian custodian]
                   [current-namespace namespace]
                   [current-input-port (open-input-string "")]
                   [current-output-port nowhere]
                   [current-error-port nowhere]
                   [exit-handler (lambda (status) (error 'exit "called with ~v" status))])
      (thread (lambda () (set! reply (with-handlers ([(lambda (_) #t) describe]) (work)))))))
  (define ended? (sync/timeout seconds worker))
  (custodian-shutdown-all custodian)
  (if ended? reply "timeout"))

(for ([line (in-lines)])
  (define request (read-all line))
  (define reply
    (within-limits (car request) (if (null? (cdr request)) load-file (lambda () (run-program (cadr request))))))
  (displayln (regexp-replace* #rx"[\r\n]+ *" (substring reply 0 (min longest-reply (string-length reply))) "\t"))
  (flush-output))
