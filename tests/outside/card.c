/* SoftHSM with the habits of real cards. CARD_HABITS names them; CARD_LOG gets the calls that matter. */

#include <dlfcn.h>
#include <p11-kit-1/p11-kit/pkcs11.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FOREIGN_SLOT 0x7fffffffUL

static CK_FUNCTION_LIST *real, own;
static int is_logged_in;

static int has(const char *habit) { return strstr(getenv("CARD_HABITS"), habit) != NULL; }

static void note(const char *call) {
    FILE *log = fopen(getenv("CARD_LOG"), "a");
    fprintf(log, "%s\n", call);
    fclose(log);
}

static CK_RV slots(CK_BBOOL present, CK_SLOT_ID *list, CK_ULONG *count) {
    if (!has("foreign_card")) return real->C_GetSlotList(present, list, count);
    if (list) *list++ = FOREIGN_SLOT, --*count;
    CK_RV outcome = real->C_GetSlotList(present, list, count);
    ++*count;
    return outcome;
}

static CK_RV token(CK_SLOT_ID slot, CK_TOKEN_INFO *info) {
    if (slot == FOREIGN_SLOT) return CKR_TOKEN_NOT_RECOGNIZED;
    CK_RV outcome = real->C_GetTokenInfo(slot, info);
    if (has("last_try") || (has("last_signing_try") && is_logged_in))
        info->flags |= CKF_USER_PIN_FINAL_TRY;
    if (has("wrong_try")) info->flags |= CKF_USER_PIN_COUNT_LOW;
    if (has("keypad")) info->flags |= CKF_PROTECTED_AUTHENTICATION_PATH;
    if (has("no_login_flag")) info->flags &= ~CKF_LOGIN_REQUIRED;
    for (int at = sizeof info->label - 1; has("zero_padding") && at && info->label[at] == ' '; at--)
        info->label[at] = 0;
    return outcome;
}

static CK_RV mechanisms(CK_SLOT_ID slot, CK_MECHANISM_TYPE *list, CK_ULONG *count) {
    static const CK_MECHANISM_TYPE plain[] = {CKM_RSA_PKCS, CKM_RSA_PKCS_PSS, CKM_ECDSA};
    if (!has("single_part")) return real->C_GetMechanismList(slot, list, count);
    if (list) memcpy(list, plain, sizeof plain);
    *count = sizeof plain / sizeof *plain;
    return CKR_OK;
}

static CK_RV login(CK_SESSION_HANDLE session, CK_USER_TYPE user, CK_UTF8CHAR *pin, CK_ULONG length) {
    int is_signing = user == CKU_CONTEXT_SPECIFIC, is_checked = !pin && has("keypad");
    note(is_signing ? "signing_pin" : "pin");
    if (is_signing && has("second_pin")) {
        const char *second = getenv("CARD_SIGNING_PIN");
        if (length != strlen(second) || memcmp(pin, second, length)) return CKR_PIN_INCORRECT;
        is_checked = 1;
    }
    if (is_checked) pin = (CK_UTF8CHAR *)getenv("CARD_PIN"), length = strlen((char *)pin);
    CK_RV outcome = real->C_Login(session, user, pin, length);
    is_logged_in |= outcome == CKR_OK;
    return outcome;
}

static CK_RV sign_init(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_OBJECT_HANDLE key) {
    note("sign_init");
    return real->C_SignInit(session, mechanism, key);
}

static CK_RV sign(CK_SESSION_HANDLE session, CK_BYTE *data, CK_ULONG size, CK_BYTE *out, CK_ULONG *length) {
    if (out) note("sign");
    return real->C_Sign(session, data, size, out, length);
}

static CK_RV logout(CK_SESSION_HANDLE session) {
    note("logout");
    return real->C_Logout(session);
}

static CK_RV finalize(void *reserved) {
    note("finalize");
    return real->C_Finalize(reserved);
}

CK_RV C_GetFunctionList(CK_FUNCTION_LIST **list) {
    void *library = dlopen(getenv("CARD_LIBRARY"), RTLD_NOW | RTLD_DEEPBIND);
    ((CK_C_GetFunctionList)dlsym(library, "C_GetFunctionList"))(&real);
    own = *real;
    own.C_GetSlotList = slots;
    own.C_GetTokenInfo = token;
    own.C_GetMechanismList = mechanisms;
    own.C_Login = login;
    own.C_SignInit = sign_init;
    own.C_Sign = sign;
    own.C_Logout = logout;
    own.C_Finalize = finalize;
    *list = &own;
    return CKR_OK;
}
