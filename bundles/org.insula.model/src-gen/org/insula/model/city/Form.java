/**
 */
package org.insula.model.city;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Form</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A shape. One with nothing to edit, such as the surfaces of a source, lies wholly in the pack.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.Form#getPackIndex <em>Pack Index</em>}</li>
 * </ul>
 *
 * @see org.insula.model.city.CityPackage#getForm()
 * @model
 * @generated
 */
public interface Form extends EObject {
	/**
	 * Returns the value of the '<em><b>Pack Index</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The position of the coordinates in the shape pack of the block.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pack Index</em>' attribute.
	 * @see #setPackIndex(int)
	 * @see org.insula.model.city.CityPackage#getForm_PackIndex()
	 * @model
	 * @generated
	 */
	int getPackIndex();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Form#getPackIndex <em>Pack Index</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pack Index</em>' attribute.
	 * @see #getPackIndex()
	 * @generated
	 */
	void setPackIndex(int value);

} // Form
